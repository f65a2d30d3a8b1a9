package screen

import (
	"slices"
	"strconv"
	"strings"

	"github.com/ohashi-go/ohashi/actions"
	"github.com/ohashi-go/ohashi/bindings/prompt"
	"github.com/ohashi-go/ohashi/bindings/screen/internal/ui"
)

// voice takes sentences to the game's callback, and in a browser to a live region.
type voice struct {
	callback func(sentence string)
	region   liveRegion
}

func (v *voice) hasListener() bool { return v.callback != nil || v.region.exists() }

func (v *voice) say(sentences ...string) {
	sentences = slices.DeleteFunc(sentences, func(s string) bool { return s == "" })
	for i := range sentences {
		if sentences[i] = strings.ReplaceAll(sentences[i], ui.SoftHyphen, ""); v.callback != nil {
			v.callback(sentences[i])
		}
	}
	if len(sentences) > 0 {
		v.region.show(sentences)
	}
}

// heard is what the player was last told.
type heard struct {
	ui.Speech
	form     *ui.Form // nil before the greeting
	inDialog bool
	group    string // the latest heading on the page
}

// narrate says how the screen differs from what the player last heard. The views
// say only how things stand, so no change can go untold.
func (v *visit) narrate() {
	if !v.voice.hasListener() {
		return
	}
	v.draw() // with nothing to draw on, to see what this tick's input has done
	was := v.heard
	form := pick(v.dialog == nil, v.form, v.dialogForm)
	now := heard{Speech: form.Heard(), form: form, inDialog: v.dialog != nil, group: was.group}

	var sentences []string
	if was.form == nil {
		sentences = append(sentences, v.greeting())
	}
	if v.notice.unsaid {
		sentences, v.notice.unsaid = append(sentences, v.notice.text), false
	}
	arrived := now.form != was.form
	if backOnPage := was.inDialog && !now.inDialog; (arrived || now.Title != was.Title) && !backOnPage && now.Title != now.Focus.Name {
		sentences = append(sentences, now.Title)
	}
	for _, p := range now.Prompts {
		if arrived || !slices.Contains(was.Prompts, p) {
			sentences = append(sentences, p)
		}
	}
	if group := now.Focus.Group; !now.inDialog && (group != was.group || arrived && !was.inDialog) {
		sentences, now.group = append(sentences, group), group
	}
	v.heard = now
	v.voice.say(append(sentences, v.focusSentence(was.Focus, now.Focus, arrived))...)
}

func (v *visit) greeting() string {
	name := func(action actions.Action) string {
		source, family := prompt.Current(v.nav.Entry(), action)
		return v.options.Prompts.Name(source, prompt.Family(*v.table(), family))
	}
	return fill(v.text.SayOpened, v.title(), name(v.nav.Confirm), name(v.nav.Back))
}

// focusSentence is such as "Jump, keyboard, Space, 3 of 9", without the place if only the value is new.
func (v *visit) focusSentence(was, now ui.Item, arrived bool) string {
	moved := arrived || !now.Is(was)
	if now.Name == "" || !moved && now.Value == was.Value && now.Disabled == was.Disabled {
		return ""
	}
	place := ""
	if moved && now.Of > 1 {
		place = fill(v.text.SayPlace, strconv.Itoa(now.Number), strconv.Itoa(now.Of))
	}
	return v.list(now.Name, pick(now.Disabled, v.text.SayUnavailable, ""), strings.TrimRight(now.Value, ".。"), place)
}

// list joins the parts that are not empty.
func (v *visit) list(parts ...string) string {
	return strings.Join(slices.DeleteFunc(slices.Clone(parts), func(s string) bool { return s == "" }), v.text.Comma)
}
