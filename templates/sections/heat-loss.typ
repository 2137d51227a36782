// The design conditions, the loads of the rooms and of the building, and each room's calculation.
#import "../lib.typ": *
#import "heat-loss/common.typ": room-results, say
#import "heat-loss/conditions.typ": conditions
#import "heat-loss/room.typ": room-sheet
#import "heat-loss/totals.typ": building-totals, room-list, unheated-list, zone-list

#let body(section) = {
  headlines(section.headlines)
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
    lead-in(text(size: 8.5pt, say("key")))
    for room in rows(room-results) { room-sheet(room) }
  }
}
