// What the designer typed for a room in place of the method's own values, for whoever checks the calculation.
#import "../../lib.typ": *
#import "common.typ": choices, is-typed, say, typed-room

#let _rooms = input("rooms")

#let _room-cells = (
  "indoor_temp", "air_changes", "british_room", "volume", "supply_air", "extract_air", "combustion_air", "transfer_air",
  "transfer_temp", "opening_air", "inlet_air", "exposed_openings", "height_factor", "exposed_perimeter", "reheat_factor",
)

// The result column that holds each kind of typed value.
#let _value-columns = (
  adjacent_temp: "adjacent_temp",
  temp_factor: "temp_factor",
  thermal_bridge: "thermal_bridge",
  equivalent_u: "effective_u",
  includes_soil: "effective_u",
  mid_height: "mid_height",
)

// Of a surface or a thermal bridge.
#let overrides(record) = choices(record, "overrides") + if record.value.mid_height != none { ("mid_height",) }

#let marked(name, record) = if overrides(record) == () { name } else { name + "*" }

#let given-for-element(name, source, record) = {
  let item(key) = say("given-" + key, value: quantity(source, record, _value-columns.at(key)))
  "*\u{a0}" + name + ": " + overrides(record).map(item).join(", ")
}

#let _in-sentence(label) = lower(label.first()) + label.slice(label.first().len())

// `elements` come from `given-for-element`. The emitter matters only in a high room. Gives `none` if nothing was typed.
#let given(room, elements, is-high) = {
  let keys = _room-cells + if is-high { ("emitter",) }
  let typed = typed-room(room.value.id)
  let item(key) = _in-sentence(_rooms.columns.at(key).label) + " " + quantity(_rooms, typed, key)
  let items = keys.filter(key => is-typed(typed, key)).map(item) + elements.dedup()
  if items != () { say("given", items: items.join("; ")) }
}
