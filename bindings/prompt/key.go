package prompt

import (
	"regexp"
	"strings"

	"github.com/hajimehoshi/ebiten/v2"

	"github.com/ohashi-go/ohashi/input"
)

// keyNames are the keys whose name does not come from the layout, with what
// their cap says if that is shorter.
var keyNames = map[ebiten.Key]struct {
	name, cap string
	arrow     input.Part
}{
	ebiten.KeyArrowUp:        {name: "Up Arrow", arrow: input.Up},
	ebiten.KeyArrowDown:      {name: "Down Arrow", arrow: input.Down},
	ebiten.KeyArrowLeft:      {name: "Left Arrow", arrow: input.Left},
	ebiten.KeyArrowRight:     {name: "Right Arrow", arrow: input.Right},
	ebiten.KeyShiftLeft:      {name: "Left Shift", cap: "L Shift"},
	ebiten.KeyShiftRight:     {name: "Right Shift", cap: "R Shift"},
	ebiten.KeyControlLeft:    {name: "Left Ctrl", cap: "L Ctrl"},
	ebiten.KeyControlRight:   {name: "Right Ctrl", cap: "R Ctrl"},
	ebiten.KeyAltLeft:        {name: "Left Alt", cap: "L Alt"},
	ebiten.KeyAltRight:       {name: "Right Alt", cap: "R Alt"},
	ebiten.KeyMetaLeft:       {name: "Left Meta", cap: "L Meta"},
	ebiten.KeyMetaRight:      {name: "Right Meta", cap: "R Meta"},
	ebiten.KeySpace:          {name: "Space", cap: "Space"},
	ebiten.KeyEscape:         {name: "Escape", cap: "Esc"},
	ebiten.KeyBackspace:      {name: "Backspace", cap: "Bksp"},
	ebiten.KeyDelete:         {name: "Delete", cap: "Del"},
	ebiten.KeyInsert:         {name: "Insert", cap: "Ins"},
	ebiten.KeyPageUp:         {name: "Page Up", cap: "PgUp"},
	ebiten.KeyPageDown:       {name: "Page Down", cap: "PgDn"},
	ebiten.KeyCapsLock:       {name: "Caps Lock", cap: "Caps"},
	ebiten.KeyPrintScreen:    {name: "Print Screen", cap: "PrtSc"},
	ebiten.KeyScrollLock:     {name: "Scroll Lock", cap: "ScrLk"},
	ebiten.KeyContextMenu:    {name: "Menu", cap: "Menu"},
	ebiten.KeyNumpadAdd:      {name: "Num +", cap: "Num +"},
	ebiten.KeyNumpadSubtract: {name: "Num −", cap: "Num −"},
	ebiten.KeyNumpadMultiply: {name: "Num *", cap: "Num *"},
	ebiten.KeyNumpadDivide:   {name: "Num /", cap: "Num /"},
	ebiten.KeyNumpadDecimal:  {name: "Num .", cap: "Num ."},
	ebiten.KeyNumpadEqual:    {name: "Num =", cap: "Num ="},
}

// punctuation is what a US keyboard prints, for when the layout is unknown.
var punctuation = map[ebiten.Key]string{
	ebiten.KeyBackquote: "`", ebiten.KeyMinus: "-", ebiten.KeyEqual: "=",
	ebiten.KeyBracketLeft: "[", ebiten.KeyBracketRight: "]", ebiten.KeyBackslash: `\`,
	ebiten.KeySemicolon: ";", ebiten.KeyQuote: "'", ebiten.KeyIntlBackslash: "<",
	ebiten.KeyComma: ",", ebiten.KeyPeriod: ".", ebiten.KeySlash: "/",
}

func (p *Prompter) describeKey(c input.Control) (string, icon) {
	if k, ok := keyNames[ebiten.Key(c.Index())]; ok {
		return p.word(k.name), icon{body: bodyKey, label: p.word(k.cap), arrow: k.arrow}
	}
	label := p.label(c)
	return label, icon{body: bodyKey, label: label}
}

// keyLabel is a key's label, and the tick on which to ask the layout again.
type keyLabel struct {
	text    string
	expires int64
}

// labelLife is in ticks. Asking may wait for the main thread, and a player
// seldom switches layouts.
const labelLife = 120

func (p *Prompter) label(c input.Control) string {
	now := ebiten.Tick()
	if known := p.labels[c]; now < known.expires {
		return known.text
	}
	// No layout is known before the game runs, so the first answers expire sooner.
	fresh := keyLabel{p.askLayout(c), now + 1 + min(now, labelLife)}
	p.labels[c] = fresh
	return fresh.text
}

func (p *Prompter) askLayout(c input.Control) string {
	position := c.String()
	if key, ok := strings.CutPrefix(position, "Numpad"); ok {
		return p.word("Num") + " " + p.word(key)
	}
	if label := strings.ToUpper(strings.TrimSpace(input.KeyLabel(c))); label != "" && p.font.At(8).Has(label) {
		return label
	}
	if sign, ok := punctuation[ebiten.Key(c.Index())]; ok {
		return sign
	}
	return p.word(spaced(strings.TrimPrefix(position, "Digit")))
}

var wordEnd = regexp.MustCompile(`([a-z])([A-Z0-9])`)

// spaced turns "NumLock" into "Num Lock".
func spaced(name string) string { return wordEnd.ReplaceAllString(name, "$1 $2") }
