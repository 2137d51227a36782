// Each heating break in a sentence, a chart and the surfaces that store the heat.
#import "../lib.typ": *

#let say = words("sections/warm-up")

#let _finding(results, record) = {
  let cases = input("warm_up")
  let case = row(cases, id: record.value.id)
  let (given, found) = (key => quantity(cases, case, key), key => quantity(results, record, key))
  say(
    "finding",
    pause: given("break_duration"),
    outdoor: given("outdoor_temp"),
    start: given("room_temp"),
    cooled: found("cooled_air_temp"),
    target: found("target_temp"),
    time: given("heat_up_duration"),
    power: found("required_power"),
  )
  if record.value.installed_power != none {
    let key = if record.value.heat_up_time == none { "never" } else { "takes" }
    " " + say(key, power: found("installed_power"), time: found("heat_up_time"))
  }
}

#let _detail(method, results, record) = {
  let (id, elements) = (record.value.id, result("warm_up_element_results"))
  heading(level: 2, record.text.id)
  lead-in(_finding(results, record))
  side-by-side(
    for item in figures-of(method, about: id) { picture(item, width: half-width, height: 175pt, title: none) },
    data-table(elements, columns: ("id", "kind", "area"), records: rows(elements, room: id), width: half-width),
  )
}

#let body(section) = {
  let results = result("warm_up_results")
  let columns = printed-columns(results).filter(key => key not in ("power_ratio", "reached_temp"))
  data-table(results, columns: columns, labels: (power_ok: say("verdict")))
  if not brief { for record in rows(results) { _detail(section.id, results, record) } }
}
