// The entry file of a method's document that has no file of its own: the letterhead, then the method's section.
// Methods that share a document get a chapter each.
#import "../lib.typ": data
#import "page.typ": pages
#import "cover.typ": title-block
#import "section.typ": method-section

#show: pages

#title-block()
#let sections = data.sections.filter(section => section.id in data.document.methods)
#for section in sections {
  if sections.len() > 1 { heading(section.title) }
  method-section(section)
}
