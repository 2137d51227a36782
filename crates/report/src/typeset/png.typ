// Follows the stock template's components/paint.typ, and gives each figure a page of its own size.
#set page(width: auto, height: auto, margin: 3pt)
#set text(font: ("Liberation Sans", "DejaVu Sans"))
#sys.inputs.figures.map(paint).join(pagebreak())
