// Each room's load beside what is installed, and the totals of each flat.
#import "../lib.typ": *
#import "flats.typ": flat-totals, has-flat-totals

#let say = words("sections/heating-cover")

#let body(section) = {
  let (rooms, totals) = (result("cover_results"), result("cover_total_results"))
  let (records, all) = (rows(rooms), row(totals))
  let amount(key) = quantity(totals, all, key)
  if all.value.rooms_short > 0 {
    lead-in(say("short", count: all.text.rooms_short, shortfall: amount("shortfall")))
  } else if all.value.rooms_unchecked == 0 {
    callout(say("covered", installed: amount("installed"), load: amount("design_load")), colour: good)
  }
  if has-flat-totals {
    flat-totals()
    heading(level: 2, say("rooms"))
  }

  // A column of zeros says nothing, and one kind of heater needs no sum.
  let used(..keys) = keys.pos().filter(key => records.any(room => room.value.at(key) not in (none, 0)))
  let kinds = used("panel_power", "radiator_output", "floor_output", "plugin_output", "other_heat")
  let powers = if kinds.len() > 1 { kinds } else { () } + ("installed",)
  let columns = ("id", "heating", "design_load") + used("passed_load") + powers + ("cover",) + used("shortfall")
  let last = all.text + (id: say("total"))
  data-table-by-room(rooms, columns: columns + ("covered",), records: records, total: last, labels: (covered: say("verdict")))
  if not often-repeats(records, "design_load") { figures(figures-of(section.id)) }
}
