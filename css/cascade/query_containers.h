#pragma once

#include <unordered_set>

#include "css/cascade/rule_set.h"
#include "css/cascade/variables.h"
#include "css/container_sizes.h"

// https://drafts.csswg.org/css-conditional-5/#container-queries
namespace askew::css {

// The prelude of an @container rule. Nothing if it is invalid.
std::optional<std::vector<ContainerQuery>> parse_container_queries(Tokens prelude);

// Answers container queries from the styles that ancestors have now and the sizes that layout last
// found. Either may be out of date, so the nodes that asked must be matched again until nothing
// changes; see StyleEngine::update_containers().
class QueryContainers {
 public:
  // `context` gives the environment and the registered properties.
  bool holds(const ContainerCondition& condition, const StyledNode& node,
             const SubstitutionContext& context);
  const std::unordered_set<const StyledNode*>& nodes_that_asked() const { return asked_; }

  void note_style(const Style& style);
  bool has_size_containers() const { return has_size_containers_; }  // Or has had them.
  ContainerSize size_of(const StyledNode& node) const;
  // Gives the containers whose size has changed, come or gone.
  std::vector<const StyledNode*> set_sizes(ContainerSizes sizes);

 private:
  bool holds(const ContainerQuery& query, const StyledNode& node,
             const SubstitutionContext& context) const;

  ContainerSizes sizes_;
  std::unordered_set<const StyledNode*> asked_;
  bool has_size_containers_ = false;
};

}  // namespace askew::css
