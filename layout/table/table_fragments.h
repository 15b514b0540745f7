#pragma once

#include "layout/table/table_geometry.h"

namespace askew::layout {

// The table's own box, without captions. It holds the column groups and then the row groups.
LaidOut table_fragments(const TableGeometry& geometry);

}  // namespace askew::layout
