#include "browser/devtools/explain/situations.h"

#include <algorithm>
#include <set>
#include <unordered_map>

#include "base/limits.h"
#include "base/text.h"
#include "base/word_list.h"
#include "browser/devtools/editing/page_editor.h"
#include "browser/devtools/explain/poses.h"
#include "css/selectors/matcher.h"

namespace askew::browser {
namespace {

using css::ElementState;
using dom::Element;
using Elements = std::vector<const Element*>;

// Elements that one rule reaches but that other rules style differently may go wrong differently.
constexpr std::size_t kSubjectsPerSelector = 3;
constexpr std::size_t kElementsSearched = 400;
constexpr std::size_t kTriggersSearched = 48;

// In `nav.open`, only the name says that the class is a state rather than a kind of <nav>.
constexpr WordList kStateWords{
    "active animate animated closed collapsed expanded flip flipped hidden hover open opened "
    "rotate rotated selected show shown spin toggled visible zoom zoomed"};

bool names_state(std::string_view name) {
  return name.starts_with("is-") || kStateWords.contains(name.substr(name.rfind('-') + 1));
}

// Whether a rule may move a box, or else show or hide one.
enum class RuleEffect : std::uint8_t { Moves, Reveals, None };

RuleEffect effect_of(const css::StyleRule& rule) {
  RuleEffect effect = RuleEffect::None;
  for (const css::Declaration& declaration : rule.declarations) {
    if (is_about_motion(declaration) || declaration.sets(css::PropertyId::will_change)) {
      return RuleEffect::Moves;
    }
    const bool is_custom = !declaration.declarable;
    if (is_custom || declaration.sets(css::PropertyId::display) ||
        declaration.sets(css::PropertyId::visibility) ||
        declaration.sets(css::PropertyId::opacity) || declaration.sets(css::PropertyId::height) ||
        declaration.sets(css::PropertyId::max_height) ||
        declaration.sets(css::PropertyId::filter) ||
        declaration.sets(css::PropertyId::overflow_x)) {
      effect = RuleEffect::Reveals;
    }
  }
  return effect;
}

// Nesting shares lists, so each is read once.
void collect_states(const css::Selector& selector, std::set<ElementState>& states,
                    std::set<const css::SelectorList*>& seen) {
  for (const css::Compound& compound : selector.compounds) {
    for (const css::SimpleSelector& part : compound.parts) {
      if (const auto* logical = std::get_if<css::LogicalSelector>(&part)) {
        if (!seen.insert(logical->list.get()).second) continue;
        for (const css::Selector& inner : logical->list->selectors) {
          collect_states(inner, states, seen);
        }
      } else if (const auto* state = std::get_if<ElementState>(&part)) {
        states.insert(*state);
      } else if (css::is_interactive(part)) {
        states.insert(ElementState::Open);  // [open]
      }
    }
  }
}

class SituationFinder {
 public:
  SituationFinder(Page& page, const Elements& preferred)
      : page_(page),
        rest_(page.interaction()),
        matcher_(page.document(), rest_),
        preferred_(preferred) {
    for (const auto& element : page.document().elements) {
      all_.push_back(element.get());
      for (const std::string& name : element->classes) by_class_[name].push_back(element.get());
      if (element->is_html("input") || element->is_html("details")) {
        switches_.push_back(element.get());
      }
    }
  }

  std::vector<Situation> find() {
    add_rules(RuleEffect::Moves);
    add_moments();
    add_rules(RuleEffect::Reveals);
    return std::move(found_);
  }

 private:
  void add_rules(RuleEffect effect) {
    std::vector<const css::Selector*> scripted;
    for (const css::StyleRule& rule : rules_of(page_).style_rules) {
      if (rule.origin != css::Origin::Author || !rule.enclosure.applies()) continue;
      if (effect_of(rule) != effect) continue;
      for (const css::Selector& selector : rule.selectors->selectors) {
        if (found_.size() >= limits::kExperimentStates.value) return;
        if (rule.selectors->is_interactive && css::is_interactive(selector)) {
          add_interactions(selector);
        } else if (effect == RuleEffect::Moves) {
          scripted.push_back(&selector);
        }
      }
    }
    for (const css::Selector* selector : scripted) add_attributes(*selector);
  }

  void add(Situation situation) {
    const bool is_new = std::ranges::none_of(found_, [&](const Situation& other) {
      return other.interaction == situation.interaction && other.attribute == situation.attribute &&
             other.moment == situation.moment;
    });
    if (is_new && found_.size() < limits::kExperimentStates.value) {
      found_.push_back(std::move(situation));
    }
  }

  // The elements that have the subject's rarest class. None if any class of the selector is unused.
  const Elements& candidates_for(const css::Selector& selector) const {
    static const Elements kNone;
    const Elements* fewest = &all_;
    for (const css::Compound& compound : selector.compounds) {
      for (const css::SimpleSelector& part : compound.parts) {
        const auto* name = std::get_if<css::ClassSelector>(&part);
        if (!name) continue;
        const auto users = by_class_.find(name->name);
        if (users == by_class_.end()) return kNone;
        const bool is_subject = &compound == &selector.compounds.back();
        if (is_subject && users->second.size() < fewest->size()) fewest = &users->second;
      }
    }
    return *fewest;
  }

  Elements subjects_of(const css::Selector& selector, css::Matcher& matcher) {
    Elements subjects;
    std::set<const css::MatchedDeclarations*> looks;
    std::size_t matches = 0;
    for (const Elements* list : {&preferred_, &candidates_for(selector)}) {
      for (const Element* element : *list) {
        if (!matcher.could_match(selector, *element)) continue;
        if (looks.insert(&page_.styles().matched(page_.node_of(*element))).second) {
          subjects.push_back(element);
        }
        if (subjects.size() == kSubjectsPerSelector || ++matches == kElementsSearched) {
          return subjects;
        }
      }
    }
    return subjects;
  }

  // The elements whose state a selector can see from its subject, nearest first.
  static Elements triggers_near(const Element& subject) {
    Elements triggers;
    for (const Element* element = &subject; element; element = element->parent) {
      triggers.push_back(element);
    }
    for (const Element* element = &subject; element; element = element->parent) {
      for (const Element* sibling = element->previous_sibling;
           sibling && triggers.size() < kTriggersSearched; sibling = sibling->previous_sibling) {
        triggers.push_back(sibling);
      }
    }
    for (const Element* child = subject.first_child_element();
         child && triggers.size() < kTriggersSearched; child = child->next_sibling) {
      triggers.push_back(child);
    }
    return triggers;
  }

  std::optional<Situation> with_state(const Element& trigger, ElementState state) const {
    Situation situation{Situation::Kind::Switch, "while " + trigger.label(), rest_};
    dom::Interaction& interaction = situation.interaction;
    if (state == ElementState::Hover || state == ElementState::Active) {
      const bool presses = state == ElementState::Active;
      situation.kind = presses ? Situation::Kind::Press : Situation::Kind::Hover;
      situation.description += presses ? " is pressed" : " is hovered";
      interaction.hovered = &trigger;
      interaction.active = presses ? &trigger : nullptr;
    } else if (state <= ElementState::FocusWithin) {
      situation.description += " has the focus";
      interaction.focused = &trigger;
      interaction.is_using_pointer = false;
    } else if (state == ElementState::Target) {
      situation.description += " is the target";
      interaction.target = &trigger;
    } else if (state == ElementState::Checked || state == ElementState::Open) {
      if (!trigger.is_html(state == ElementState::Checked ? "input" : "details")) {
        return std::nullopt;
      }
      const bool is_on = !rest_.is_checked_or_open(trigger);
      situation.description += is_on ? " is " : " is not ";
      situation.description += state == ElementState::Checked ? "checked" : "open";
      interaction.set_checked_or_open(trigger, is_on);
      if (is_on) turn_off_other_radios(trigger, interaction);
    } else {
      return std::nullopt;
    }
    return situation;
  }

  void turn_off_other_radios(const Element& chosen, dom::Interaction& interaction) const {
    if (chosen.attribute("type") != "radio") return;
    for (const Element* other : switches_) {
      if (other != &chosen && other->attribute("name") == chosen.attribute("name")) {
        interaction.set_checked_or_open(*other, false);
      }
    }
  }

  // Tries each state that the selector names on each element nearby, until its answer changes.
  void add_interaction(const css::Selector& selector, const Element& subject,
                       const std::set<ElementState>& states) {
    const bool matches_at_rest = matcher_.matches(selector, subject);
    Elements triggers = triggers_near(subject);
    const auto more = static_cast<std::ptrdiff_t>(std::min(switches_.size(), kTriggersSearched));
    triggers.insert(triggers.end(), switches_.begin(), switches_.begin() + more);
    for (const Element* trigger : triggers) {
      for (const ElementState state : states) {
        std::optional<Situation> situation = with_state(*trigger, state);
        if (!situation) continue;
        css::Matcher matcher(page_.document(), situation->interaction);
        if (matcher.matches(selector, subject) != matches_at_rest) {
          return add(std::move(*situation));
        }
      }
    }
  }

  void add_interactions(const css::Selector& selector) {
    const Elements subjects = subjects_of(selector, matcher_);
    if (subjects.empty()) return;
    std::set<ElementState> states;
    std::set<const css::SelectorList*> seen;
    collect_states(selector, states, seen);
    for (const Element* subject : subjects) add_interaction(selector, *subject, states);
  }

  // What setting `part` on an element would be, if it looks like a state that a script sets.
  static Situation with_part(const css::SimpleSelector& part, const Element& element) {
    const EditTarget target{EditTarget::Kind::Attributes, element.index};
    Situation situation{Situation::Kind::Attribute, "while " + element.label() + " has "};
    if (const auto* name = std::get_if<css::ClassSelector>(&part)) {
      const std::string classes =
          std::string(element.attribute("class").value_or("")) + " " + name->name;
      situation.attribute = {target, "class", std::string(trim(classes))};
      situation.selector_mark = "." + name->name;
      situation.description += "the class " + name->name;
      return situation;
    }
    const auto& attribute = std::get<css::AttributeSelector>(part);
    situation.attribute = {target, attribute.name, attribute.value};
    situation.selector_mark = "[" + attribute.name;
    situation.description += attribute.name + "=\"" + attribute.value + "\"";
    return situation;
  }

  bool could_be_set_by_script(const css::SimpleSelector& part,
                              const css::Compound& compound) const {
    if (const auto* attribute = std::get_if<css::AttributeSelector>(&part)) {
      return compound.parts.size() > 1 && attribute->test <= css::AttributeSelector::Test::Equals &&
             (attribute->name.starts_with("aria-") || attribute->name.starts_with("data-"));
    }
    const auto* name = std::get_if<css::ClassSelector>(&part);
    if (!name) return false;
    const bool qualifies_another = std::ranges::any_of(compound.parts, [&](const auto& other) {
      const auto* base = std::get_if<css::ClassSelector>(&other);
      return &other < &part &&
             (base ? !names_state(base->name) : std::holds_alternative<css::IdSelector>(other));
    });
    return names_state(name->name) || (qualifies_another && !by_class_.contains(name->name));
  }

  // Leaves each such part out in turn. What then matches is an element that a script could set it
  // on.
  void add_attributes(const css::Selector& selector) {
    for (std::size_t at = 0; at < selector.compounds.size(); ++at) {
      const css::Compound& compound = selector.compounds[at];
      for (std::size_t left_out = 0; left_out < compound.parts.size(); ++left_out) {
        const css::SimpleSelector& part = compound.parts[left_out];
        const bool says_nothing_else = selector.compounds.size() + compound.parts.size() == 2;
        if (says_nothing_else || !could_be_set_by_script(part, compound)) continue;
        css::Selector relaxed = selector;
        auto& parts = relaxed.compounds[at].parts;
        parts.erase(parts.begin() + static_cast<std::ptrdiff_t>(left_out));
        add_attribute(selector, relaxed, at, part);
      }
    }
  }

  void add_attribute(const css::Selector& selector, const css::Selector& relaxed, std::size_t at,
                     const css::SimpleSelector& part) {
    if (preferred_.empty() && candidates_for(relaxed).empty()) return;
    css::Selector start = relaxed;
    start.compounds.resize(at + 1);
    css::Matcher matcher(page_.document(), rest_);  // It must not outlive those two.
    for (const Element* subject : subjects_of(relaxed, matcher)) {
      if (matcher.matches(selector, *subject)) continue;
      Elements triggers = triggers_near(*subject);
      if (at + 1 < selector.compounds.size()) triggers.erase(triggers.begin());
      const auto trigger = std::ranges::find_if(
          triggers, [&](const Element* element) { return matcher.matches(start, *element); });
      if (trigger == triggers.end()) continue;
      Situation situation = with_part(part, **trigger);
      situation.interaction = rest_;
      return add(std::move(situation));
    }
  }

  // The start, an odd angle of a spin, and the middle.
  void add_moments() {
    constexpr std::size_t kAnimationsSampled = 2;
    std::set<std::pair<double, double>> spans;
    std::set<const css::Style*> seen;
    for (const auto& node : page_.styles().nodes()) {
      if (node->is_text() || spans.size() == kAnimationsSampled) continue;
      const css::Style& style = page_.styles().base_style(*node);
      if (!seen.insert(&style).second) continue;
      for (const AnimationPoses& animation :
           animations_of(page_, *node, current_pose(page_, *node))) {
        if (animation.frames.empty()) continue;
        spans.emplace(std::max(0.0, animation.timing.delay), animation.timing.duration);
        break;
      }
    }
    for (const auto& [delay, duration] : spans) {
      for (const double progress : {0.0, 0.125, 0.5}) {
        const double seconds = delay + progress * duration;
        add({.kind = Situation::Kind::Moment,
             .description = "at " + format_number(seconds) + "s",
             .interaction = rest_,
             .moment = seconds});
      }
    }
  }

  Page& page_;
  const dom::Interaction rest_;
  css::Matcher matcher_;
  const Elements& preferred_;
  Elements all_;
  Elements switches_;
  std::unordered_map<std::string, Elements> by_class_;
  std::vector<Situation> found_;
};

}  // namespace

std::vector<Situation> find_situations(Page& page, const Elements& preferred) {
  return SituationFinder(page, preferred).find();
}

}  // namespace askew::browser
