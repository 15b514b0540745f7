#include "browser/devtools/tasks/sliders.h"

#include "browser/devtools/editing/css_outline.h"
#include "browser/page/page.h"
#include "css/syntax/rules.h"

namespace askew::browser {

void follow_slider(Page& page) {
  const dom::Element* slider = page.interaction().focused;
  if (!slider || !slider->is_html("input")) return;
  const std::string name(slider->attribute("data-variable").value_or(""));
  if (!css::is_custom_property_name(name)) return;
  const std::string value = std::string(slider->attribute("value").value_or(""))
                                .append(slider->attribute("data-unit").value_or(""));
  if (find_declaration_fault(name, value)) return;

  const dom::Element& root = page.document().root();
  const Edit edit{.name = name, .value = value};
  const std::string style = edited_style(root.attribute("style").value_or(""), {&edit, 1});
  if (root.attribute("style") == style) return;
  page.set_attribute(root, "style", style);
  for (const dom::Element* output : page.select("output")) {
    if (output->attribute("for") == slider->id) page.set_attribute(*output, "data-value", value);
  }
}

}  // namespace askew::browser
