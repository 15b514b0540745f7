#include "layout/table/row_heights.h"

#include <algorithm>

#include "layout/align/alignment.h"
#include "layout/sizing.h"

namespace askew::layout {
namespace {

using Parts = std::vector<BlockSizeMeasure*>;

template <typename Test>
Parts those(const Parts& parts, Test test) {
  Parts chosen;
  std::copy_if(parts.begin(), parts.end(), std::back_inserter(chosen),
               [&](const BlockSizeMeasure* part) { return test(*part); });
  return chosen;
}

Parts parts_in(std::vector<RowMeasure>& rows, TableRange range) {
  Parts parts;
  for (int i = range.start; i < range.end; ++i) parts.push_back(&rows[i]);
  return parts;
}

template <typename Weight>
void grow(const Parts& parts, double amount, Weight weight) {
  std::vector<double> weights;
  for (const BlockSizeMeasure* part : parts) weights.push_back(weight(*part));
  const std::vector<double> shares = share_by_weight(amount, weights);
  for (std::size_t i = 0; i < parts.size(); ++i) parts[i]->block_size += shares[i];
}

// The first list that has any parts takes all of `amount`, in proportion to their block sizes.
void grow_first_of(std::initializer_list<Parts> lists, double amount) {
  const auto* parts =
      std::find_if(lists.begin(), lists.end(), [](const Parts& list) { return !list.empty(); });
  if (amount <= 0 || parts == lists.end()) return;
  grow(*parts, amount, [](const BlockSizeMeasure& part) { return part.block_size; });
}

// Brings parts towards their percentages of `basis`. Returns what is left of `extra`.
double grow_to_percentages(const Parts& parts, double extra, double basis) {
  const auto lack = [&](const BlockSizeMeasure& part) {
    return std::max(snap(part.percent.value_or(0) * basis / 100) - part.block_size, 0.0);
  };
  double total = 0;
  for (const BlockSizeMeasure* part : parts) total += lack(*part);
  total = std::min(total, extra);
  if (total > 0) {
    grow(those(parts, [&](const auto& p) { return lack(p) > 0; }), total, lack);
  }
  return extra - total;
}

BlockSizeMeasure measure_style(const css::Style& style) {
  const std::optional<double> pixels = pixels_in(style.block_size());
  const std::optional<double> percent = percentage_in(style.block_size());
  return {pixels.value_or(0), percent, pixels || percent};
}

bool is_free(const BlockSizeMeasure& part) { return !part.is_constrained; }
bool has_block_size(const BlockSizeMeasure& part) { return part.block_size > 0; }

}  // namespace

double RowMeasure::baseline() const {
  return cell_baseline.value_or(std::max(block_size - below_content.value_or(block_size), 0.0));
}

RowBlockSizes::RowBlockSizes(const TableModel& table, const std::vector<MeasuredCell>& cells)
    : table_(table) {
  rows_.reserve(table.rows.size());
  for (int row = 0; row < table.row_count(); ++row) measure_row(row, cells);
  fit_spanning_cells(cells);
  for (const auto& group : table.row_groups) measure_group(group);
}

// https://drafts.csswg.org/css-tables-3/#row-layout
void RowBlockSizes::measure_row(int index, const std::vector<MeasuredCell>& cells) {
  const TableStructure::Row& source = table_.rows[index];
  RowMeasure row{measure_style(*source.box->style)};
  BaselineGroup baselines;
  for (int i = source.cells.start; i < source.cells.end; ++i) {
    const MeasuredCell& cell = cells[i];
    const bool spans = table_.cells[i].rows.size() > 1;
    if (const std::optional<double> baseline = cell.baseline()) {
      baselines.add(*baseline, spans ? 0 : cell.content_block_size() - *baseline);
    }
    row.below_content = std::min(row.below_content.value_or(kMaxLength), cell.below_content());
    row.starts_span |= spans;
    if (spans) continue;
    const BlockSizeMeasure asked = measure_style(*table_.cells[i].box->style);
    row.block_size = std::max(
        {row.block_size, cell.content_block_size(), cell.specified_block_size().value_or(0)});
    row.percent = std::max(row.percent, asked.percent);
    row.is_constrained |= asked.is_constrained;
  }
  row.block_size = std::max(row.block_size, baselines.size());
  if (!baselines.empty()) row.cell_baseline = baselines.above();
  rows_.push_back(row);
}

void RowBlockSizes::fit_spanning_cells(const std::vector<MeasuredCell>& cells) {
  std::vector<std::size_t> spanning;
  for (std::size_t i = 0; i < cells.size(); ++i) {
    if (table_.cells[i].rows.size() > 1) spanning.push_back(i);
  }
  // A cell goes before any that encloses it or ends below it.
  const auto rank = [&](std::size_t i) {
    return std::pair(table_.cells[i].rows.end, table_.cells[i].rows.size());
  };
  std::stable_sort(spanning.begin(), spanning.end(),
                   [&](std::size_t a, std::size_t b) { return rank(a) < rank(b); });
  for (const std::size_t i : spanning) {
    const TableRange rows = table_.cells[i].rows;
    const double row_baseline = rows_[rows.start].baseline();
    const double lowered = row_baseline - cells[i].baseline().value_or(row_baseline);
    grow_for_cell(rows, std::max(cells[i].content_block_size() + lowered,
                                 cells[i].specified_block_size().value_or(0)));
  }
}

void RowBlockSizes::measure_group(const TableStructure::RowGroup& group) {
  double percent_left = 100;
  for (BlockSizeMeasure* row : parts_in(rows_, group.rows)) {
    if (!row->percent) continue;
    row->percent = std::min(*row->percent, percent_left);
    percent_left -= *row->percent;
  }
  BlockSizeMeasure measure = measure_style(*group.box->style);
  grow_group(group.rows, measure.block_size);
  measure.block_size = std::max(measure.block_size, block_size_of(group.rows));
  groups_.push_back(measure);
}

double RowBlockSizes::block_size_of(TableRange rows) const {
  double block_size = table_.spacing.block_size * std::max(rows.size() - 1, 0);
  for (int i = rows.start; i < rows.end; ++i) block_size += rows_[i].block_size;
  return block_size;
}

void RowBlockSizes::grow_for_cell(TableRange rows, double block_size) {
  const double extra = block_size - block_size_of(rows);
  if (extra <= 0) return;
  Parts span_starts;
  for (int i = rows.start + 1; i < rows.end; ++i) {
    if (rows_[i].starts_span) span_starts.push_back(&rows_[i]);
  }
  if (!span_starts.empty()) {
    grow(span_starts, extra, [](const BlockSizeMeasure&) { return 1.0; });
    return;
  }
  const Parts filled = those(parts_in(rows_, rows), has_block_size);
  const Parts free = those(filled, [](const auto& row) { return is_free(row) || row.percent; });
  grow_first_of({free, filled, {&rows_[rows.end - 1]}}, extra);
}

void RowBlockSizes::grow_group(TableRange rows, double block_size) {
  const double extra = block_size - block_size_of(rows);
  if (extra <= 0) return;
  const Parts all = parts_in(rows_, rows);
  const double left = grow_to_percentages(all, extra, block_size);
  const Parts free = those(all, is_free);
  const Parts empty = those(all, [](const BlockSizeMeasure& row) { return !has_block_size(row); });
  grow_first_of({those(free, has_block_size), free, empty, all}, left);
}

// https://drafts.csswg.org/css-tables-3/#height-distribution-algorithm
void RowBlockSizes::fill(double block_size) {
  const double basis =
      block_size - table_.spacing.block_size * static_cast<double>(groups_.size() + 1);
  double extra = basis;
  Parts all;
  Parts bodies;
  for (std::size_t i = 0; i < groups_.size(); ++i) {
    extra -= groups_[i].block_size;
    all.push_back(&groups_[i]);
    if (table_.row_groups[i].is_body) bodies.push_back(&groups_[i]);
  }
  if (extra <= 0) return;
  const double left = grow_to_percentages(all, extra, basis);
  const Parts& takers = bodies.empty() ? all : bodies;
  const Parts in_pixels =
      those(takers, [](const BlockSizeMeasure& group) { return !group.percent; });
  grow_first_of({those(takers, is_free), in_pixels, takers}, left);
  for (std::size_t i = 0; i < groups_.size(); ++i) {
    grow_group(table_.row_groups[i].rows, groups_[i].block_size);
  }
}

}  // namespace askew::layout
