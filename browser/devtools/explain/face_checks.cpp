// Boxes that show the wrong side, or nothing.

#include <algorithm>
#include <cmath>

#include "browser/devtools/explain/checks.h"
#include "browser/devtools/explain/traits.h"

namespace askew::browser::checks {
namespace {

bool hides_back(const StyledNode& node) {
  return node.style().backface_visibility == css::BackfaceVisibility::Hidden;
}

// The hidden face of a card or a cube is hidden on purpose, and so is a box that waits for its cue.
bool is_unseen_on_purpose(Inquiry& inquiry, const StyledNode& node, Unseen why) {
  const bool has_transition = std::ranges::max(node.style().transition_duration) > 0;
  if (has_transition || inquiry.poses(node).is_animated()) return true;
  if (node.element->is_html("input")) return true;  // Its label is drawn in its place.
  const StyledNode* parent = inquiry.parent_box(node);
  if (why == Unseen::Singular || !parent) return false;
  for (const StyledNode* box = parent; box && preserves_3d(*box); box = inquiry.parent_box(*box)) {
    if (inquiry.poses(*box).is_animated()) return true;
  }
  if (why != Unseen::BackFace) return false;
  return std::ranges::any_of(parent->children, [&](const StyledNode* sibling) {
    const Placement* face = sibling->is_text() ? nullptr : inquiry.placement(*sibling);
    return face && face->unseen == Unseen::No && (preserves_3d(*parent) || hides_back(*sibling));
  });
}

Citation cite_unseen(Inquiry& inquiry, const StyledNode& node, const Pose& pose, Unseen why) {
  return why == Unseen::BackFace ? cite(inquiry.page(), node, PropertyId::backface_visibility, pose)
                                 : cite_transform(inquiry.page(), node, pose);
}

void check_edge_on(Inquiry& inquiry, const StyledNode& node) {
  const Placement& placement = *inquiry.placement(node);
  if (inquiry.situation() != Situation::Kind::Rest || !placement.has_own_system() ||
      !tilts(placement.system->own) || preserves_3d(node) || placement.context_root ||
      placement.box.empty() || std::abs(signed_area(placement.quad())) >= 1 ||
      is_unseen_on_purpose(inquiry, node, Unseen::Singular)) {
    return;
  }
  inquiry.note({Kind::Unseen, inquiry.cite_motion(node),
                label_of(node) + " is edge on to the viewer, and a box has no thickness.",
                "Turn it by less than a quarter. To turn it within the screen, use `rotate()`."});
}

// The rule that lays the faces over each other is the one that they share.
std::optional<EditTarget> rule_of_faces(Inquiry& inquiry, const StyledNode& face) {
  const Citation position =
      cite(inquiry.page(), face, PropertyId::position, inquiry.poses(face).now());
  return position.target ? position.target : inquiry.home_of(face);
}

}  // namespace

// The experiment: is its text what the eye meets there?
void check_mirrored_back(Inquiry& inquiry, const StyledNode& node) {
  const Placement& placement = *inquiry.placement(node);
  const StyledNode* parent = inquiry.parent_box(node);
  const bool is_face = parent && preserves_3d(*parent);
  if ((!is_face && !placement.has_own_system()) || !is_shown(placement) ||
      !placement.system->accumulated.shows_back_face() || signed_area(placement.quad()) >= 0 ||
      !carries_text(node) || (preserves_3d(node) && !inquiry.child_boxes(node).empty())) {
    return;
  }
  const StyledNode* seen = inquiry.probe(placement.client_rect().center());
  if (!seen || !seen->is_within(&node)) return;
  // Writing the default out is asking for the back.
  const Pose& now = inquiry.poses(node).now();
  if (cite(inquiry.page(), node, PropertyId::backface_visibility, now).target) return;
  const bool has_other_face =
      parent && std::ranges::any_of(parent->children, [&](const StyledNode* sibling) {
        const Placement* other =
            sibling->is_text() || sibling == &node ? nullptr : inquiry.placement(*sibling);
        return other && other->client_rect().outset(1).contains(placement.client_rect()) &&
               placement.client_rect().outset(1).contains(other->client_rect());
      });
  const Citation turn = inquiry.cite_motion(placement.has_own_system() ? node : *parent);
  const Citation culprit = placement.has_own_system()
                               ? turn
                               : inquiry.cite_absence(node, "backface-visibility: visible", turn);
  const bool turns_by_itself = inquiry.poses(*turn.node).is_animated();
  if (turns_by_itself && !has_other_face) return;
  inquiry.warn_or_note(
      has_other_face && !turns_by_itself,
      {Kind::MirroredBack, culprit,
       label_of(node) +
           " has its back to the viewer. A back is drawn like the front seen through glass, so its "
           "text is mirrored" +
           (has_other_face ? ", and it covers the other face." : "."),
       has_other_face
           ? "Add `backface-visibility: hidden` to each face. It is not inherited."
           : "Hide it with `backface-visibility: hidden`, or turn its content round as well.",
       has_other_face ? add_to(rule_of_faces(inquiry, node), {{"backface-visibility", "hidden"}})
                      : EditList()});
}

void check_no_face_shows(Inquiry& inquiry, const StyledNode& node) {
  if (!preserves_3d(node) || inquiry.placement(node)->unseen != Unseen::No) return;
  const std::vector<const StyledNode*> faces = inquiry.child_boxes(node);
  const auto is_turned_away = [&](const StyledNode* face) {
    return inquiry.placement(*face)->unseen == Unseen::BackFace;
  };
  if (faces.size() < 2 || !std::ranges::all_of(faces, is_turned_away)) return;
  const StyledNode& back = *faces.back();
  const Citation hiding =
      cite(inquiry.page(), back, PropertyId::backface_visibility, inquiry.poses(back).now());
  const Citation culprit = inquiry.cite_absence(back, "transform: none", hiding);
  const Matrix own = inquiry.matrix_of(node, node.style());
  const std::string turn = own.at(1, 1) < 0 ? "rotateX(180deg)" : "rotateY(180deg)";
  const bool is_unturned = back.style().transform.empty();
  inquiry.warn({Kind::NoFaceShows, is_unturned ? culprit : inquiry.cite_motion(back),
                "All the faces of " + label_of(node) +
                    " point away from the viewer and hide their backs, so nothing is drawn.",
                "Turn the back face round to begin with: " + code("transform: " + turn) + ".",
                is_unturned ? add_to(inquiry.home_of(back), {{"transform", turn}}) : EditList()});
}

void check_unseen(Inquiry& inquiry, const StyledNode& node) {
  const Placement& placement = *inquiry.placement(node);
  const Poses& poses = inquiry.poses(node);
  if (placement.unseen == Unseen::No && inquiry.situation() != Situation::Kind::Rest) {
    if (hides_back(node)) {
      inquiry.acquit(Kind::Unseen, cite_unseen(inquiry, node, poses.rest, Unseen::BackFace));
    }
    if (poses.changed) {
      inquiry.acquit(Kind::Unseen, cite_unseen(inquiry, node, poses.rest, Unseen::Singular));
    }
  }
  if (placement.unseen == Unseen::No) return check_edge_on(inquiry, node);
  if (placement.unseen_because_of != &node) return;
  const Citation culprit = cite_unseen(inquiry, node, poses.now(), placement.unseen);
  const std::string name = label_of(node);
  if (placement.unseen == Unseen::BehindEye && !poses.is_animated()) {
    return inquiry.warn(
        {Kind::Unseen, culprit,
         name + " lies at or behind the eye, because its z is at least the perspective distance. "
                "Nothing there is drawn.",
         "Move it back with a smaller `translateZ()`, or make the perspective larger."});
  }
  if (inquiry.situation() != Situation::Kind::Rest ||
      is_unseen_on_purpose(inquiry, node, placement.unseen)) {
    return;
  }
  if (placement.unseen == Unseen::BackFace) {
    return inquiry.suspect(
        {Kind::Unseen, culprit,
         name + " has its back to the viewer and its back face is hidden, so it is not drawn.",
         "To see it, turn it to face the front, or make `backface-visibility` `visible`."});
  }
  inquiry.suspect(
      {Kind::Unseen, culprit,
       "The matrix of " + name +
           " is singular: it squeezes one dimension to nothing, so the element is not drawn.",
       "To see it, keep every scale factor away from 0, the one for z too."});
}

}  // namespace askew::browser::checks
