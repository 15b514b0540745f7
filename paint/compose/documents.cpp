#include "base/limits.h"
#include "paint/draw_context.h"
#include "paint/painter.h"

namespace askew::paint {

struct Embedding {
  const dom::Document* document;
  const Embedding* outer;
  std::size_t& documents_drawn;  // Within the outermost one.
};

void draw_document(const DrawContext& context, const dom::Image& image, Size size,
                   const Rect& destination) {
  if (!context.embedded || destination.empty() || Rect::at({}, size).empty()) return;
  std::size_t depth = 1;
  for (const Embedding* outer = context.embedding; outer; outer = outer->outer, ++depth) {
    if (outer->document == image.document.get()) return;  // A document that shows itself.
  }
  limits::kEmbeddingDepth.enforce(depth, context.file);
  std::size_t own_count = 0;
  const Embedding embedding{image.document.get(), context.embedding,
                            context.embedding ? context.embedding->documents_drawn : own_count};
  limits::kNestedDocuments.enforce(embedding.documents_drawn++, context.file);
  const transforms::Scene* scene = context.embedded->scene_of(image, size);
  if (!scene) return;

  const SavedState saved(context.cairo);
  add_path(context.cairo, destination);
  cairo_clip(context.cairo);
  const Matrix placement =
      Matrix::translation(destination.origin()) *
      Matrix::scaling(destination.width / size.width, destination.height / size.height);
  if (!transform(context.cairo, placement)) return;
  DrawContext inside = context;
  inside.embedding = &embedding;
  draw_nodes(inside, scene->nodes);
}

}  // namespace askew::paint
