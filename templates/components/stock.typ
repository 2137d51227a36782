// The results of stock methods, for a page that is not their own.
#import "data.typ": data, result

#let _stock-results = data.sections.filter(section => section.stock).map(section => section.results).flatten()

// A result of a stock method, or `none`. A firm's plugin may have a table of its own under the same key.
#let stock-result(key) = if key in _stock-results { result(key) }
