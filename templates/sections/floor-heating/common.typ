// What the parts of the section on heated floors share.
#import "../../lib.typ": *
#import "../../fitter/site.typ": aside, by-wall

#let say = words("sections/floor-heating")
#let summary = result("floor_heating_summary")
#let floors = result("floor_room_results")
#let loops = result("floor_loop_results")
#let manifolds = result("floor_manifold_results")
#let systems = result("floor_system_results")

// Rooms with no storey and no manifold typed share the one called `main`.
#let manifold-title(manifold) = if manifold.value.id == "main" { say("main-manifold") } else {
  say("manifold", name: manifold.text.id)
}

// A covering that has no name goes by its resistance.
#let covering(floor) = if floor.value.covering in (none, "unknown") {
  say("covering-up-to", resistance: quantity(floors, floor, "covering_resistance"))
} else { floor.text.covering }

// What stays unheated, as a further line in a cell.
#let left-free(floor) = if floor.value.unheated_area != none {
  aside(fill: ink, say("left-free", area: quantity(floors, floor, "unheated_area")))
}

// The name that the firm gave a system, else what it is.
#let system-name(system) = {
  let is-built-in = row(input("floor_systems"), id: system.value.id) == none
  if is-built-in { system.text.kind } else { name-of(input("floor_systems"), system.value.id) }
}

#let pipe-of(system) = with-unit(by-wall(system.value.pipe_diameter, system.value.pipe_wall), unit("mm"))

// How a water floor is built, as a phrase.
#let build-of(system) = if system.value.kind == "screed" {
  say("build-screed", pipe: pipe-of(system), cover: quantity(systems, system, "screed_cover"))
} else { say("build-other", pipe: pipe-of(system)) }
