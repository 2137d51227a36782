// What the makers of a method say of it in the annex. Chapters ask here, so that none points to an annex without it.
#import "../lib.typ": data, is-shown

// A method's document goes out without the annex.
#let is-report = data.document == none

// The keys of a section's texts that the annex prints.
#let stated-keys(section) = {
  if is-shown("methods") { ("source", "departures", "verification").filter(key => section.at(key) != "") } else { () }
}

#let has-statement(section) = is-report and (stated-keys(section) != () or section.caveats != ())
