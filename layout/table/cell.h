#pragma once

#include <memory>
#include <optional>

#include "layout/table/table_model.h"

namespace askew::layout {

// One cell, laid out at its width, before its rows have heights.
class MeasuredCell {
 public:
  // `row_width` is what percentages in its padding refer to.
  MeasuredCell(const TableModel& table, const TableStructure::Cell& cell, double width,
               double row_width);

  double content_height() const { return laid_out_->size().height; }  // Of the border box.
  // The border-box height that its `height` asks for.
  std::optional<double> specified_height() const;
  // From the top of its border box, if it aligns by it.
  std::optional<double> baseline() const;
  double below_content() const;

  // The cell at its final `height`, with its content aligned.
  std::shared_ptr<const LaidOut> finish(double height, double row_baseline) const;

 private:
  double content_shift(double free_space, double row_baseline) const;

  const TableModel* table_;
  const Box* box_;
  Constraints constraints_;
  std::shared_ptr<const LaidOut> laid_out_;
};

}  // namespace askew::layout
