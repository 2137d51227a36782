// All that a section needs: `#import "../lib.typ": *`.
#import "components/data.typ": *
#import "components/theme.typ": *
#import "components/words.typ": words
#import "components/names.typ": name-of, named, title-of
#import "components/blocks.typ": *
#import "components/tables.typ": *
#import "components/alike.typ": *
#import "components/sheets.typ": *
#import "components/figures.typ": *
#import "components/generic.typ": *
