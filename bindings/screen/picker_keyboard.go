package screen

import (
	"github.com/hajimehoshi/ebiten/v2"

	"github.com/ohashi-go/ohashi/bindings/screen/internal/ui"
	"github.com/ohashi-go/ohashi/input"
)

// blankKey is a gap of half a key.
const blankKey ebiten.Key = -1

// keyRows are a keyboard by position. The labels follow the player's layout.
var keyRows = [][]ebiten.Key{
	{
		ebiten.KeyEscape, blankKey, ebiten.KeyF1, ebiten.KeyF2, ebiten.KeyF3, ebiten.KeyF4, blankKey,
		ebiten.KeyF5, ebiten.KeyF6, ebiten.KeyF7, ebiten.KeyF8, blankKey, ebiten.KeyF9, ebiten.KeyF10, ebiten.KeyF11, ebiten.KeyF12,
		blankKey, ebiten.KeyPrintScreen, ebiten.KeyScrollLock, ebiten.KeyPause,
	},
	{
		ebiten.KeyBackquote, ebiten.Key1, ebiten.Key2, ebiten.Key3, ebiten.Key4, ebiten.Key5, ebiten.Key6, ebiten.Key7,
		ebiten.Key8, ebiten.Key9, ebiten.Key0, ebiten.KeyMinus, ebiten.KeyEqual, ebiten.KeyBackspace,
		blankKey, ebiten.KeyInsert, ebiten.KeyHome, ebiten.KeyPageUp,
	},
	{
		ebiten.KeyTab, ebiten.KeyQ, ebiten.KeyW, ebiten.KeyE, ebiten.KeyR, ebiten.KeyT, ebiten.KeyY, ebiten.KeyU,
		ebiten.KeyI, ebiten.KeyO, ebiten.KeyP, ebiten.KeyBracketLeft, ebiten.KeyBracketRight, ebiten.KeyBackslash,
		blankKey, ebiten.KeyDelete, ebiten.KeyEnd, ebiten.KeyPageDown,
	},
	{
		ebiten.KeyCapsLock, ebiten.KeyA, ebiten.KeyS, ebiten.KeyD, ebiten.KeyF, ebiten.KeyG, ebiten.KeyH, ebiten.KeyJ,
		ebiten.KeyK, ebiten.KeyL, ebiten.KeySemicolon, ebiten.KeyQuote, ebiten.KeyEnter,
	},
	{
		ebiten.KeyShiftLeft, ebiten.KeyIntlBackslash, ebiten.KeyZ, ebiten.KeyX, ebiten.KeyC, ebiten.KeyV, ebiten.KeyB,
		ebiten.KeyN, ebiten.KeyM, ebiten.KeyComma, ebiten.KeyPeriod, ebiten.KeySlash, ebiten.KeyShiftRight,
		blankKey, blankKey, blankKey, ebiten.KeyArrowUp,
	},
	{
		ebiten.KeyControlLeft, ebiten.KeyMetaLeft, ebiten.KeyAltLeft, ebiten.KeySpace,
		ebiten.KeyAltRight, ebiten.KeyMetaRight, ebiten.KeyContextMenu, ebiten.KeyControlRight,
		blankKey, ebiten.KeyArrowLeft, ebiten.KeyArrowDown, ebiten.KeyArrowRight,
	},
}

// keyStretch is how much wider than a letter a key is.
var keyStretch = map[ebiten.Key]float64{
	blankKey: -0.5, ebiten.KeyEscape: 0.5, ebiten.KeyBackspace: 1, ebiten.KeyTab: 0.5, ebiten.KeyBackslash: 0.5,
	ebiten.KeyCapsLock: 0.75, ebiten.KeyEnter: 1.25, ebiten.KeyShiftLeft: 0.5, ebiten.KeyShiftRight: 1.5,
	ebiten.KeyControlLeft: 0.5, ebiten.KeyMetaLeft: 0.5, ebiten.KeyAltLeft: 0.5, ebiten.KeySpace: 3.5,
	ebiten.KeyAltRight: 0.5, ebiten.KeyMetaRight: 0.5, ebiten.KeyContextMenu: 0.5, ebiten.KeyControlRight: 0.5,
}

// keyboardPicture fits a keyboard to a width. A narrow one ends before the arrows,
// and one whose keys would be too small to hit is empty.
func keyboardPicture(width float64) (p picture) {
	const typewriter, withArrows = 15, 18.5 // in keys
	const leastKey, keyHeight = 18, 28
	keys := pick(width >= withArrows*26, withArrows, typewriter)
	size := width / keys
	if size < leastKey {
		return p
	}
	p.height = 3
	for _, row := range keyRows {
		x := 0.0
		for _, key := range row {
			w := 1 + keyStretch[key]
			if key != blankKey && x+w <= keys {
				p.spots = append(p.spots, spot{input.Key(key), ui.Rect{X: x * size, Y: p.height, W: w * size, H: keyHeight}.Inset(1, 1)})
			}
			x += w
		}
		p.height += keyHeight
	}
	p.height += 3
	return p
}
