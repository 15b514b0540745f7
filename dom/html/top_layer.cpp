#include "dom/html/top_layer.h"

#include <algorithm>

#include "base/text.h"
#include "dom/html/attributes.h"
#include "dom/html/focus.h"
#include "dom/html/forms.h"

namespace askew::dom {
namespace {

using LayerKind = TopLayerEntry::Kind;

enum class PopoverType : std::uint8_t { Auto, Hint, Manual };
enum class ClosedBy : std::uint8_t { None, CloseRequest, Any };

PopoverType popover_type(const Element& popover) {
  const std::string type = keyword_attribute(popover, "popover");
  if (type.empty() || type == "auto") return PopoverType::Auto;
  return type == "hint" ? PopoverType::Hint : PopoverType::Manual;
}

ClosedBy closed_by(const TopLayerEntry& entry) {
  if (entry.kind == LayerKind::Popover) {
    return popover_type(*entry.element) == PopoverType::Manual ? ClosedBy::None : ClosedBy::Any;
  }
  const std::string value = keyword_attribute(*entry.element, "closedby");
  if (value == "any") return ClosedBy::Any;
  return value == "none" ? ClosedBy::None : ClosedBy::CloseRequest;
}

// How many entries of the top layer lie at or below the topmost one that holds `element`.
std::size_t depth_of_topmost_ancestor(const Element* element, const Interaction& interaction) {
  const std::vector<TopLayerEntry>& layer = interaction.top_layer;
  for (std::size_t depth = layer.size(); element && depth > 0; --depth) {
    if (is_inclusive_ancestor(*layer[depth - 1].element, *element)) return depth;
  }
  return 0;
}

const TopLayerEntry* topmost_modal(const Interaction& interaction) {
  const TopLayerEntry* modal = nullptr;
  for (const TopLayerEntry& entry : interaction.top_layer) {
    if (entry.kind == LayerKind::ModalDialog) modal = &entry;
  }
  return modal;
}

void leave_top_layer(const Element& element, Interaction& interaction) {
  const TopLayerEntry entry = *interaction.top_layer_entry(element);
  std::erase(interaction.top_layer, entry);
  const bool holds_focus =
      interaction.focused && is_inclusive_ancestor(element, *interaction.focused);
  if (holds_focus || entry.kind == LayerKind::ModalDialog) {
    interaction.focused = entry.previously_focused;
  }
}

// Hides the popovers above the first `depth` entries. Manual ones stay, and a hint leaves those
// that are no hints. https://html.spec.whatwg.org/multipage/popover.html#hide-all-popovers-until
void hide_popovers_above(std::size_t depth, PopoverType cause, Interaction& interaction) {
  for (std::size_t i = interaction.top_layer.size(); i > depth; --i) {
    const TopLayerEntry& entry = interaction.top_layer[i - 1];
    if (entry.kind != LayerKind::Popover) continue;
    const PopoverType type = popover_type(*entry.element);
    if (type == PopoverType::Hint || (type == PopoverType::Auto && cause == PopoverType::Auto)) {
      leave_top_layer(*entry.element, interaction);
    }
  }
}

void run_popover_action(const Element& popover, std::string_view action, const Element& button,
                        Interaction& interaction) {
  if (!interaction.is_in_top_layer(popover, LayerKind::Popover)) {
    if (action != "hide") show_popover(popover, &button, interaction);
  } else if (action != "show") {
    hide_popover(popover, interaction);
  }
}

}  // namespace

bool is_popover(const Element& element) {
  return element.ns == Namespace::Html && element.has_attribute("popover");
}

// https://html.spec.whatwg.org/multipage/popover.html#show-popover
void show_popover(const Element& popover, const Element* invoker, Interaction& interaction) {
  if (!is_popover(popover) || interaction.top_layer_entry(popover)) return;
  if (const PopoverType type = popover_type(popover); type != PopoverType::Manual) {
    hide_popovers_above(std::max(depth_of_topmost_ancestor(&popover, interaction),
                                 depth_of_topmost_ancestor(invoker, interaction)),
                        type, interaction);
  }
  interaction.top_layer.push_back({&popover, LayerKind::Popover, invoker, interaction.focused});
  const Element* focus = popover.is_html("dialog") ? &dialog_focus(popover, interaction)
                                                   : autofocus_within(popover, interaction);
  if (focus) interaction.focused = focus;
}

void hide_popover(const Element& popover, Interaction& interaction) {
  if (!interaction.is_in_top_layer(popover, LayerKind::Popover)) return;
  if (const PopoverType type = popover_type(popover); type != PopoverType::Manual) {
    const TopLayerEntry* entry = interaction.top_layer_entry(popover);
    hide_popovers_above(entry - interaction.top_layer.data() + 1, type, interaction);
  }
  leave_top_layer(popover, interaction);
}

// https://html.spec.whatwg.org/multipage/interactive-elements.html#show-a-modal-dialog
void show_modal_dialog(const Element& dialog, Interaction& interaction) {
  if (!dialog.is_html("dialog") || interaction.top_layer_entry(dialog)) return;
  hide_popovers_above(depth_of_topmost_ancestor(&dialog, interaction), PopoverType::Auto,
                      interaction);
  interaction.set_checked_or_open(dialog, true);
  interaction.top_layer.push_back({&dialog, LayerKind::ModalDialog, nullptr, interaction.focused});
  interaction.focused = &dialog_focus(dialog, interaction);
}

// https://html.spec.whatwg.org/multipage/interactive-elements.html#close-the-dialog
void close_dialog(const Element& dialog, Interaction& interaction) {
  if (!dialog.is_html("dialog")) return;
  interaction.set_checked_or_open(dialog, false);
  if (interaction.is_in_top_layer(dialog, LayerKind::ModalDialog)) {
    leave_top_layer(dialog, interaction);
  }
}

// https://html.spec.whatwg.org/multipage/popover.html#popover-light-dismiss
void light_dismiss(const Document& document, const Element& clicked, bool is_on_backdrop,
                   Interaction& interaction) {
  std::size_t kept = depth_of_topmost_ancestor(&clicked, interaction);
  // A click on a popover's own button leaves it to the button.
  for (const Element* element = &clicked; element; element = element->parent) {
    kept =
        std::max(kept, depth_of_topmost_ancestor(invoked_element(document, *element), interaction));
  }
  hide_popovers_above(kept, PopoverType::Auto, interaction);

  const TopLayerEntry* modal = topmost_modal(interaction);
  if (!modal || closed_by(*modal) != ClosedBy::Any) return;
  if (is_on_backdrop || !is_inclusive_ancestor(*modal->element, clicked)) {
    close_dialog(*modal->element, interaction);
  }
}

// https://html.spec.whatwg.org/multipage/interaction.html#close-requests
void request_close(Interaction& interaction) {
  for (std::size_t i = interaction.top_layer.size(); i-- > 0;) {
    const TopLayerEntry entry = interaction.top_layer[i];
    const bool closes = closed_by(entry) != ClosedBy::None;
    if (entry.kind == LayerKind::ModalDialog) {
      if (closes) close_dialog(*entry.element, interaction);
      return;
    }
    if (closes) return hide_popover(*entry.element, interaction);
  }
}

const Element* invoked_element(const Document& document, const Element& button) {
  if (!is_button(button) || is_disabled(button) || submits_form(document, button)) return nullptr;
  std::optional<std::string_view> id;
  if (button.is_html("button")) id = button.attribute("commandfor");
  if (!id) id = button.attribute("popovertarget");
  return id ? document.element_by_id(*id) : nullptr;
}

// https://html.spec.whatwg.org/multipage/form-elements.html#attr-button-command
void run_command(const Document& document, const Element& button, Interaction& interaction) {
  const Element* target = invoked_element(document, button);
  if (!target) return;
  if (!button.is_html("button") || !button.has_attribute("commandfor")) {
    run_popover_action(*target, keyword_attribute(button, "popovertargetaction"), button,
                       interaction);
    return;
  }
  const std::string command = keyword_attribute(button, "command");
  if (WordList{"toggle-popover show-popover hide-popover"}.contains(command)) {
    run_popover_action(*target, command.substr(0, command.find('-')), button, interaction);
  } else if (command == "close" || command == "request-close") {
    close_dialog(*target, interaction);
  } else if (command == "show-modal" && !interaction.is_checked_or_open(*target)) {
    show_modal_dialog(*target, interaction);
  }
}

bool is_inert(const Element& element, const Interaction& interaction) {
  const TopLayerEntry* modal = topmost_modal(interaction);
  // A modal dialog escapes the inertness of its ancestors.
  for (const Element* ancestor = &element; ancestor; ancestor = ancestor->parent) {
    if (ancestor->ns == Namespace::Html && ancestor->has_attribute("inert")) return true;
    if (modal && ancestor == modal->element) return false;
  }
  return modal != nullptr;
}

}  // namespace askew::dom
