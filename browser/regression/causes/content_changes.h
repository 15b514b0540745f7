#pragma once

#include <span>
#include <string>
#include <vector>

#include "browser/regression/causes/cause.h"
#include "browser/regression/causes/record_tree.h"

// What has changed between two records, other than styles.
namespace askew::browser {

// Those of one element's text and attributes. They do not say where they are.
std::vector<Cause> content_changes(const NodePair& pair);

// The files that both pages read, and whose bytes differ.
std::vector<Cause> file_changes(const PageRecord& before, const PageRecord& after);
// Whether the element names this file, in an attribute or a declaration.
bool refers_to(const RecordTree& tree, const RecordTree::Node& node, const std::string& file);

// Such as "37 boxes below it moved down 3px", for those of `pairs` that come after `changed`.
// Empty if none moved.
std::string describe_movement(std::span<const NodePair> pairs, const NodePair& changed);

}  // namespace askew::browser
