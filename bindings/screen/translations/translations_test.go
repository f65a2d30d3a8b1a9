package translations_test

import (
	"fmt"
	"maps"
	"os"
	"reflect"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/pelletier/go-toml/v2"

	"github.com/ohashi-go/ohashi/bindings/prompt"
	"github.com/ohashi-go/ohashi/bindings/screen"
	"github.com/ohashi-go/ohashi/bindings/screen/translations"
	"github.com/ohashi-go/ohashi/input"
)

func Example() {
	german := translations.For("de-AT")
	fmt.Println(german.Tag, german.Strings.Title, german.Words["Space"])
	fmt.Println(translations.Tags())
	// Output:
	// de Steuerung Leertaste
	// [en de es fr ja ko pt-BR ru zh-Hans]
}

func TestATagFindsItsLanguage(t *testing.T) {
	for want, lists := range map[string][][]string{
		"de":      {{"de"}, {"DE-ch"}, {"de_DE@euro"}, {"tlh", "de", "fr"}, {"", "de"}, {"C", "de"}},
		"es":      {{"es-419"}, {"es-MX"}},
		"pt-BR":   {{"pt"}, {"pt-PT"}},
		"ja":      {{"ja_JP.UTF-8"}},
		"zh-Hans": {{"zh"}, {"zh-CN"}, {"zh-SG"}},
		"en":      {nil, {"en-GB", "de"}, {"zh-TW"}, {"zh-Hant"}, {"uk"}, {"it"}, {"../de"}, {"C"}},
	} {
		for _, tags := range lists {
			if got := translations.For(tags...).Tag; got != want {
				t.Errorf("%q gives %s, want %s", tags, got, want)
			}
		}
	}
}

var placeholder = regexp.MustCompile(`\{[^}]*\}?`)

func placeholders(text string) []string {
	return slices.Sorted(slices.Values(placeholder.FindAllString(text, -1)))
}

// A failure gives the line to add, with the English to translate.
func TestEachLanguageHasEveryTextAndPlaceholder(t *testing.T) {
	for _, tag := range translations.Tags()[1:] {
		file, err := os.Open(tag + ".toml")
		if err != nil {
			t.Fatal(err)
		}
		if err := toml.NewDecoder(file).DisallowUnknownFields().Decode(&screen.Language{}); err != nil {
			t.Errorf("%s: %v", file.Name(), err)
		}
		_ = file.Close() // it was only read

		l := translations.For(tag)
		texts := reflect.ValueOf(l.Strings)
		for i, field := range reflect.VisibleFields(texts.Type()) {
			text, english := texts.Field(i).String(), field.Tag.Get("en")
			if text == "" || !slices.Equal(placeholders(text), placeholders(english)) {
				t.Errorf("%s.toml needs in [strings]: %s = %q", tag, field.Name, english)
			}
		}
		for _, word := range prompt.Words() {
			if l.Words[word] == "" {
				t.Errorf("%s.toml needs in [words]: %q = %[2]q", tag, word)
			}
			delete(l.Words, word)
		}
		if len(l.Words) > 0 {
			t.Errorf("%s.toml has words that name nothing: %q", tag, slices.Sorted(maps.Keys(l.Words)))
		}
	}
}

func TestTheManualListsEveryWord(t *testing.T) {
	page, err := os.ReadFile("../../../docs/languages.md")
	for _, word := range prompt.Words() {
		if !strings.Contains(string(page), "`"+word+"`") {
			t.Errorf("docs/languages.md lacks `%s` (%v)", word, err)
		}
	}
}

func TestNoLanguageGivesTwoControlsOfADeviceOneName(t *testing.T) {
	var devices input.Virtual
	devices.AttachKeyboard()
	for family := range input.FamilyNintendo + 1 {
		_, _ = devices.Attach(input.Info{Standard: true, Family: family, Axes: 1, Buttons: 1, Hats: 1, Balls: 1})
	}
	hub := input.NewHub(nil, &input.Options{Backends: []input.Backend{&devices}})
	hub.Update()
	for _, tag := range translations.Tags() {
		prompts := prompt.New(&prompt.Options{Words: translations.For(tag).Words})
		for _, d := range hub.Devices() {
			named := map[string]input.Control{}
			for _, c := range d.AppendControls(nil) {
				name := prompts.Name(c, d.Info().Family)
				if other, taken := named[name]; taken {
					t.Errorf("%s: %v and %v are both %q", tag, c, other, name)
				}
				named[name] = c
			}
		}
	}
}
