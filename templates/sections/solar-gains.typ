// The season's solar gains, by month and by window.
#import "../lib.typ": *

#let say = words("sections/solar-gains")

// The summary says that the sun was not counted.
#let is-left-out(section) = row(result("solar_results")).value.radiation_origin == "not_counted"

#let body(section) = if result("solar_window_results").count > 0 and not is-left-out(section) {
  let totals = result("solar_results")
  let all = row(totals)
  let amount(key) = quantity(totals, all, key)
  lead-in(say("intro", area: amount("glazed_area"), gain: amount("solar_gain"), usable: amount("usable_gain")))
  figures(figures-of(section.id), height: 125pt)
  if not brief {
    let windows = result("solar_window_results")
    let records = named(rows(windows), "construction", input("windows"))
    data-table-by-room(windows, records: records, total: all.text + (room: say("total")))
  }
}
