// The entry file of a method's document that has no file of its own: the letterhead, then the method's section.
#import "../lib.typ": data
#import "page.typ": pages
#import "cover.typ": title-block
#import "section.typ": method-section

#show: pages

#title-block()
#method-section(data.sections.find(section => section.id == data.document.method))
