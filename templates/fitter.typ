// The entry file of the fitter's sheets, for a job with heated floors, pipework or both.
// It goes to the site and must print no price, so its parts name each column that they print.
#import "lib.typ": *
#import "parts/page.typ": pages
#import "fitter/site.typ": *
#import "fitter/opening.typ": opening, storey-plans
#import "fitter/radiators.typ": radiator-sheet
#import "fitter/source.typ": source-sheet

#assert(data.version == 1, message: "this template reads version 1 of the data; export the template again")
#show: pages
#show heading.where(level: 1): set text(size: 18pt)
#show heading.where(level: 2): set text(size: 13pt)

#let (has-floors, has-pipework) = ("floor-heating", "pipework").map(has-results)

#opening()
#storey-plans()
// A method's parts read its tables as they are imported, so they are imported only if it ran.
#if has-floors {
  import "sections/floor-heating/manifolds.typ": manifold-sheets
  import "sections/floor-heating/mats.typ": mat-sheet
  manifold-sheets()
  mat-sheet()
}
#if has-results("radiators") { radiator-sheet() }
#if has-pipework {
  import "sections/pipework/tree.typ": tree-sheet
  import "sections/pipework/balancing.typ": balancing-sheet
  import "sections/pipework/plant.typ": plant-sheet
  tree-sheet()
  balancing-sheet()
  plant-sheet()
}
#source-sheet()
#site-sheet(site-word("materials"), {
  site-intro(site-word("no-waste") + " " + site-word("not-listed"))
  if has-floors {
    import "sections/floor-heating/bill.typ": floor-bill
    site-heading(site-word("of-floors"))
    floor-bill()
  }
  if has-pipework {
    import "sections/pipework/bill.typ": bill-caveats, pipework-bill
    site-heading(site-word("of-pipework"))
    site-intro(bill-caveats())
    pipework-bill()
  }
})
