#pragma once

#include <memory>
#include <optional>

#include "layout/table/table_model.h"

namespace askew::layout {

// One cell, laid out at its inline size, before its rows have block sizes.
class MeasuredCell {
 public:
  // `row_inline_size` is what percentages in its padding refer to.
  MeasuredCell(const TableModel& table, const TableStructure::Cell& cell, double inline_size,
               double row_inline_size);

  double content_block_size() const { return laid_out_->size().block_size; }  // Of the border box.
  // The border-box block size that its style asks for.
  std::optional<double> specified_block_size() const;
  // From the top of its border box, if it aligns by it.
  std::optional<double> baseline() const;
  double below_content() const;

  // The cell at its final `block_size`, with its content aligned.
  std::shared_ptr<const LaidOut> finish(double block_size, double row_baseline) const;

 private:
  std::shared_ptr<const LaidOut> finish_turned(double block_size) const;
  double content_shift(double free_space, double row_baseline) const;

  const TableModel* table_;
  const Box* box_;
  Constraints constraints_;
  std::shared_ptr<const LaidOut> laid_out_;
};

}  // namespace askew::layout
