// The design conditions, the loads of the rooms and of the building, and each room's calculation.
#import "../lib.typ": *
#import "heat-loss/common.typ": has-plan, room-results, say, standard
#import "heat-loss/conditions.typ": conditions
#import "heat-loss/gates.typ": gate-list
#import "heat-loss/room.typ": alike-sheets, room-sheet
#import "heat-loss/totals.typ": building-totals, room-list, unheated-list, zone-list

#let cited-basis(section) = standard

#let body(section) = {
  let is-of-loads(item) = item.key in ("design_load", "room_load_sum")
  headlines(data.headlines.filter(is-of-loads) + section.headlines.filter(item => not is-of-loads(item)))
  heading(level: 2, say("conditions"))
  conditions()

  heading(level: 2, say("rooms"))
  room-list()
  unheated-list()
  if not is-shown("summary") { figures(figures-of(section.id).filter(item => item.summary)) }

  heading(level: 2, say("building"))
  building-totals()
  zone-list()

  if not brief {
    heading(level: 2, say("room-by-room"))
    lead-in(text(size: 8.5pt, say("key", italics: if has-plan { say("italics-of-plan") } else { say("italics") })))
    for group in alike-sheets(rows(room-results)) { room-sheet(group) }
  } else {
    gate-list()
  }
}
