// The client's page with the options side by side, and then their sizes.
#import "heat-source/client.typ": client-page
#import "heat-source/sizing.typ": sizing

#let starts-page = true
// They say what the costs hold, so they belong on the client's page.
#let prints-remarks = true

#let body(section) = {
  client-page(section)
  sizing(section)
}
