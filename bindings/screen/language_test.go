package screen_test

import (
	"bytes"
	"cmp"
	"fmt"
	"maps"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/hajimehoshi/ebiten/v2/text/v2"
	"golang.org/x/image/font/gofont/gobold"
	"golang.org/x/image/font/gofont/goregular"

	"github.com/ohashi-go/ohashi/bindings"
	"github.com/ohashi-go/ohashi/bindings/internal/typeface"
	"github.com/ohashi-go/ohashi/bindings/screen"
	"github.com/ohashi-go/ohashi/bindings/screen/internal/noto"
	"github.com/ohashi-go/ohashi/bindings/screen/internal/ui"
	"github.com/ohashi-go/ohashi/bindings/screen/translations"
	"github.com/ohashi-go/ohashi/input"
	testrig "github.com/ohashi-go/ohashi/internal/rig"
)

func TestTheLanguageChangesUnderAnOpenDialog(t *testing.T) {
	labels := map[string]string{}
	l := newListener(t, screen.Options{Translate: func(name, _ string) string { return labels[name] }})
	l.open()
	l.keys(enter, keyF)
	l.wantText("F is already used for Fire. Use it for Jump?")

	labels = map[string]string{"play": "Spiel", "play.jump": "Springen"}
	l.SetLanguage(translations.For("de"))
	for _, part := range []string{"F ist schon mit Fire belegt. Für Springen verwenden?", "Fire liegt dann auf Leertaste", "Spiel"} {
		l.wantText(part)
	}
	l.tick(1)
	l.after(enter, "Springen liegt jetzt auf F.", "Spiel", "Springen, Tastatur, F, 1 von 4")
	l.seek(nextPage, "Barrierefreiheit")
	l.seek(down, "1,00×")

	l.SetLanguage(screen.Language{})
	l.wantText("Accessibility")
}

func TestEachLanguageHasItsCharactersAndFitsEverywhere(t *testing.T) {
	for _, tag := range translations.Tags() {
		t.Run(tag, func(t *testing.T) {
			l := translations.For(tag)
			var err error
			if l.Font, err = noto.For(tag); err != nil {
				testrig.Missing(t, err.Error())
			}
			checkCharacters(t, l)
			for _, size := range [][3]int{{640, 360, 1}, {360, 640, 1}, {1920, 1080, 1}, {1920, 1080, 2}} {
				t.Run(fmt.Sprintf("%dx%d text %d", size[0], size[1], size[2]), func(t *testing.T) {
					game := func(more ...bindings.Entry) *rig {
						r := newRig(t, &screen.Options{Presets: presets(t)}, more...)
						r.SetLanguage(l)
						r.SetScreenSize(size[0], size[1])
						r.set(bindings.TextScale, float64(size[2]))
						return r
					}
					if cut := append(game().cutTexts(l.Strings), game(aiming(t)...).cutAimingTexts(l.Strings)...); len(cut) > 0 {
						t.Errorf("cut off: %q", cut)
					}
				})
			}
		})
	}
}

func TestATextThatFitsNowhereIsFoundToBeCut(t *testing.T) {
	long := screen.Strings{TestHelp: strings.Repeat("word ", 100)}
	r := newRig(t, &screen.Options{Strings: long})
	if cut := r.cutTexts(long); !slices.Equal(cut, []string{long.TestHelp}) {
		t.Errorf("cut off: %q", cut)
	}
}

func checkCharacters(t *testing.T, l screen.Language) {
	texts := slices.Collect(maps.Values(l.Words))
	for fields, i := reflect.ValueOf(l.Strings), 0; i < fields.NumField(); i++ {
		texts = append(texts, strings.ReplaceAll(fields.Field(i).String(), ui.SoftHyphen, ""))
	}
	for _, ttf := range [][]byte{goregular.TTF, gobold.TTF} {
		source, err := text.NewGoTextFaceSource(bytes.NewReader(ttf))
		if err != nil {
			t.Fatal(err)
		}
		font := typeface.New(nil, source, l.Font).At(13)
		if font.Has("\U000F0000") {
			t.Fatal("the check finds nothing missing")
		}
		for _, s := range texts {
			if !font.Has(s) {
				t.Errorf("%q would show a box", s)
			}
		}
	}
}

// proofreader notes the texts that do not fit.
type proofreader struct {
	*rig
	cut map[string]bool
}

func (p proofreader) look() {
	for _, text := range p.Texts() {
		if text.Cut {
			p.cut[text.Says] = true
		}
	}
}

func (p proofreader) press(keys ...input.Control) {
	for _, key := range keys {
		p.keyboard.Set(key, 1)
		p.tick(1)
		p.keyboard.Set(key, 0)
		p.tick(1)
		p.look()
	}
}

func (p proofreader) openPicker(t screen.Strings) {
	p.press(enter)
	p.clickAt(p.find(cmp.Or(t.Pick, "Pick from a list")).MulScalar(p.Scale()))
	p.look()
}

// cutAimingTexts is cutTexts for the pointer, the gyro and on-screen controls.
func (r *rig) cutAimingTexts(t screen.Strings) []string {
	p := proofreader{r, map[string]bool{}}
	r.addTouchPad()
	r.keys(keyF)
	r.open()
	p.press(up, up)
	for range 2 { // a button and an axis
		p.press(up)
		p.openPicker(t)
		p.press(up, up, up, up, escape)
	}
	p.press(nextPage, nextPage, down, right, right, down, down, down)
	pad := r.attach(motionPad)
	p.press(enter, escape)
	pad.Disconnect()
	p.press(nextPage, down, down, down, down, nextPage, down, right, enter, down, down, down, down)
	if r.DialogFocus().Name != cmp.Or(t.Default, "Default") {
		r.Errorf("the walk ended at %v", r.DialogFocus())
	}
	return slices.Sorted(maps.Keys(p.cut))
}

// cutTexts goes to every row of every page and opens every dialog. It returns the texts that did not fit.
func (r *rig) cutTexts(t screen.Strings) []string {
	p := proofreader{r, map[string]bool{}}
	look, press := p.look, p.press
	r.attach(input.Info{Name: "Joystick", Axes: 2, Buttons: 4})
	r.keys(keyF)
	r.open()
	press(enter, keyF, down, down, down, escape, enter, keyJ, left, right, down, del, down, enter, escape, up, up)
	p.openPicker(t)
	press(escape, up, up, right, enter, down, down, down, escape)
	for _, rows := range []int{8, 18} {
		press(nextPage)
		press(slices.Repeat([]input.Control{down}, rows)...)
	}
	r.Close()
	r.open()
	press(nextPage, nextPage, nextPage, down)
	for range 2 { // the tools may be in two rows
		for range 5 {
			if press(enter); r.HasDialog() {
				r.tick(130) // to the second step of a calibration
				look()
				press(escape)
			}
			press(right)
		}
		if press(down); r.Focus().Name != cmp.Or(t.Map, "Set layout") {
			break
		}
	}
	press(nextPage, down, up, enter, down, down)
	return slices.Sorted(maps.Keys(p.cut))
}
