#include "layout/table/hosted_grid.h"

#include <algorithm>
#include <numeric>
#include <string>

#include "layout/litehtml/host.h"
#include "layout/sizing.h"

namespace askew::layout {

// litehtml makes columns only for cells, and reads their spans as attributes.
class SpanningCell : public HostedElement {
 public:
  explicit SpanningCell(const std::shared_ptr<litehtml::document>& document)
      : HostedElement(document, litehtml::display_table_cell) {}

  void set_span(std::size_t columns) { span_ = std::to_string(columns); }
  const char* get_attr(const char* name, const char* fallback) const override {
    return std::string_view(name) == "colspan" ? span_.c_str() : fallback;
  }

 private:
  std::string span_;
};

namespace {

// Lengths as litehtml's ints, in coarser steps where their sum would not fit.
class Units {
 public:
  explicit Units(double total) : scale_(std::max(total / to_pixels(kMaxUnits), 1.0)) {}

  int from(double pixels) const { return to_units(pixels / scale_); }
  double pixels(int units) const { return snap(to_pixels(units) * scale_); }

 private:
  double scale_;
};

double sum(const std::vector<double>& values) {
  return std::accumulate(values.begin(), values.end(), 0.0);
}

litehtml::table_grid make_grid(const std::shared_ptr<SpanningCell>& cell, std::size_t columns) {
  cell->set_span(columns);
  litehtml::element::ptr row;
  litehtml::element::ptr element = cell;
  litehtml::table_grid grid;
  grid.begin_row(row);
  grid.add_cell(element);
  grid.finish();
  return grid;
}

}  // namespace

HostedGrid::HostedGrid(const Host& host) : cell_(host.make<SpanningCell>()) {}

std::vector<double> HostedGrid::interpolate(const std::vector<IntrinsicWidths>& columns,
                                            double total) const {
  if (columns.empty()) return {};
  double most = 0;
  for (const IntrinsicWidths& column : columns) most += column.max_content;
  const Units units(most);
  litehtml::table_grid grid = make_grid(cell_, columns.size());
  for (int i = 0; i < grid.cols_count(); ++i) {
    grid.column(i).min_width = units.from(columns[i].min_content);
    grid.column(i).max_width = units.from(columns[i].max_content);
  }
  int least_width = 0;
  int most_width = 0;
  grid.calc_table_width(units.from(total), true, least_width, most_width);

  // litehtml rounds each column by itself. The columns that have room make up the difference.
  std::vector<double> widths;
  for (int i = 0; i < grid.cols_count(); ++i) widths.push_back(units.pixels(grid.column(i).width));
  double missing = total - sum(widths);
  for (std::size_t i = 0; i < widths.size(); ++i) {
    const double corrected =
        SizeLimits{columns[i].min_content, columns[i].max_content}.clamp(widths[i] + missing);
    missing -= corrected - widths[i];
    widths[i] = corrected;
  }
  return widths;
}

std::vector<double> HostedGrid::share(double amount, const std::vector<double>& weights) const {
  if (weights.empty()) return {};
  const Units units(amount);
  const double total_weight = sum(weights);
  litehtml::table_grid grid = make_grid(cell_, weights.size());
  for (int i = 0; i < grid.cols_count() && total_weight > 0; ++i) {
    grid.column(i).max_width = static_cast<int>(weights[i] / total_weight * kMaxUnits);
  }
  litehtml::table_column_accessor_width width;
  grid.distribute_width(units.from(amount), 0, grid.cols_count() - 1, &width);

  std::vector<double> shares;
  double left = amount;
  for (int i = 0; i < grid.cols_count(); ++i) {
    shares.push_back(std::min(units.pixels(grid.column(i).width), left));
    left -= shares.back();
  }
  return shares;
}

std::vector<double> HostedGrid::offsets(const std::vector<double>& sizes, double spacing) const {
  if (sizes.empty()) return {};
  const Units units(sum(sizes) + spacing * static_cast<double>(sizes.size() + 1));
  litehtml::table_grid grid = make_grid(cell_, sizes.size());
  for (int i = 0; i < grid.cols_count(); ++i) grid.column(i).width = units.from(sizes[i]);
  litehtml::margins no_borders;
  grid.calc_horizontal_positions(no_borders, litehtml::border_collapse_separate,
                                 units.from(spacing));
  std::vector<double> starts;
  for (int i = 0; i < grid.cols_count(); ++i) starts.push_back(units.pixels(grid.column(i).left));
  return starts;
}

}  // namespace askew::layout
