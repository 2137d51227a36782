// The entry file of the offer, which goes to the client.
// It must print no price before the markup, no markup and no item, so its parts name each column that they print.
#import "lib.typ": data
#import "offer/page.typ": offer-pages
#import "offer/opening.typ": opening
#import "offer/rooms.typ": what-is-offered
#import "offer/lines.typ": included-lines
#import "offer/totals.typ": totals, zone-shares
#import "offer/options.typ": exclusions, options
#import "offer/estimates.typ": estimates
#import "offer/closing.typ": closing

#assert(data.version == 1, message: "this template reads version 1 of the data; export the template again")
#show: offer-pages

#opening()
#what-is-offered()
#included-lines()
#totals()
#zone-shares()
#options()
#exclusions()
#estimates()
#closing()
