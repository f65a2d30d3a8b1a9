// Package translations has the controls screen's texts and the names of controls in
// German, French, Spanish, Brazilian Portuguese, Russian, Japanese, Simplified
// Chinese and Korean:
//
//	controls.SetLanguage(translations.For("de-AT"))
//
// They are model-translated, and no native speaker has reviewed them. Japanese,
// Chinese and Korean need a font from the game, in [screen.Language.Font].
package translations

import (
	"embed"
	"strings"

	"github.com/pelletier/go-toml/v2"
	"golang.org/x/text/language"

	"github.com/ohashi-go/ohashi/bindings/screen"
)

// files has one for each language but English, named by its tag.
//
//go:embed *.toml
var files embed.FS

// Tags returns the BCP 47 tags of the languages, with "en" first.
func Tags() []string {
	tags := []string{"en"}
	entries, _ := files.ReadDir(".") // they are built in
	for _, entry := range entries {
		tags = append(tags, strings.TrimSuffix(entry.Name(), ".toml"))
	}
	return tags
}

// For returns the language that suits the first BCP 47 tag that any does: German
// for "de-AT", and Brazilian Portuguese for "pt". A POSIX locale such as
// "ja_JP.UTF-8" will do too. If none suits, as for Traditional Chinese or what is
// no tag, it returns English, whose Tag is "en". The result is the caller's to change.
func For(tags ...string) screen.Language {
	for _, tag := range tags {
		if end := strings.IndexAny(tag, ".@"); end >= 0 {
			tag = tag[:end]
		}
		for _, known := range Tags() {
			if writtenAlike(language.Make(tag), language.Make(known)) {
				return load(known)
			}
		}
	}
	return load("en")
}

// writtenAlike reports whether two tags have one language and script, whatever their regions.
func writtenAlike(a, b language.Tag) bool {
	baseA, confidence := a.Base()
	baseB, _ := b.Base()
	scriptA, _ := a.Script()
	scriptB, _ := b.Script()
	return confidence == language.Exact && baseA == baseB && scriptA == scriptB
}

func load(tag string) screen.Language {
	l := screen.Language{Tag: tag, Words: map[string]string{}}
	if text, err := files.ReadFile(tag + ".toml"); err == nil {
		_ = toml.Unmarshal(text, &l) // the tests read each one strictly
	}
	return l
}
