package screen

import (
	"cmp"

	"github.com/hajimehoshi/ebiten/v2/text/v2"

	"github.com/ohashi-go/ohashi/actions"
)

// Language is all that a [Screen] says. The zero Language is English. Package
// translations has eight more.
type Language struct {
	// Tag is the language's BCP 47 tag, by which a browser's screen reader picks its voice.
	Tag     string
	Strings Strings
	// Words names the controls, as in [prompt.Options].
	Words map[string]string
	// Font has the characters that the theme's fonts lack. Japanese, Chinese and
	// Korean need one.
	Font *text.GoTextFaceSource
}

// SetLanguage replaces [Options.Strings] and the words of [Options.Prompts], at
// once, whether or not the screen is open.
func (s *Screen) SetLanguage(l Language) {
	s.options.Strings = l.Strings.withDefaults()
	s.options.Prompts.SetWords(l.Words, l.Font)
	s.canvas.SetTheme(s.options.Theme.forCanvas(l.Font))
	s.voice.region.setLanguage(l.Tag)
	if s.IsOpen() && s.visit.valid() {
		s.visit.reword()
	}
}

// reword drops or remakes what was put in words before the language changed.
func (v *visit) reword() {
	v.notice, v.heard = notice{}, heard{}
	if v.compose != nil {
		v.dialog = v.compose()
	}
}

func (v *visit) translate(name, label string) string {
	if v.options.Translate == nil {
		return label
	}
	return cmp.Or(v.options.Translate(name, label), label)
}

func (v *visit) label(a actions.Action) string { return v.translate(a.String(), a.Label()) }

func (v *visit) labels(list []actions.Action) string {
	labels := make([]string, len(list))
	for i, action := range list {
		labels[i] = v.label(action)
	}
	return v.list(labels...)
}

func (v *visit) setLabel(s *actions.Set) string { return v.translate(s.Name(), s.Label()) }
