// The season's solar gains, by month and by window.
#import "../lib.typ": *

#let say = words("sections/solar-gains")

#let body(section) = if result("solar_window_results").count > 0 {
  let totals = result("solar_results")
  let all = row(totals)
  let amount(key) = quantity(totals, all, key)
  lead-in(say("intro", area: amount("glazed_area"), gain: amount("solar_gain"), usable: amount("usable_gain")))
  figures(figures-of(section.id), height: 125pt)
  let sums = all.text + (id: say("total"), room: say("total"))
  data-table(result(if brief { "solar_room_results" } else { "solar_window_results" }), total: sums)
}
