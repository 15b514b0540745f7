#include "layout/box.h"

namespace askew::layout {

const RareBoxData& Box::rare_or_default() const {
  static const RareBoxData kDefault;
  return rare ? *rare : kDefault;
}

RareBoxData& Box::edit_rare() {
  if (rare.use_count() != 1) rare = std::make_shared<RareBoxData>(rare_or_default());
  return *rare;
}

}  // namespace askew::layout
