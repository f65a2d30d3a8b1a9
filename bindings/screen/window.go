package screen

import "github.com/ohashi-go/ohashi/bindings/screen/internal/ui"

const (
	dialogWidth  = 460 // of the inside
	wideDialog   = 580
	buttonHeight = 28
	gap          = 8
)

// windowMargin is between a dialog's edge and its inside.
func windowMargin(f *ui.Form) float64 { return pick(f.Narrow() || f.Short(), 6.0, 14) }

// insideWidth returns how much of a width a dialog can have on this screen.
func insideWidth(f *ui.Form, width float64) float64 {
	return min(width, f.Bounds().W-gap-2*windowMargin(f))
}

// window dims the page and draws a dialog's plate and title. It returns the
// inside, which is smaller than asked if the screen is. It keeps below the
// header, except in a short screen, where it hides the page whole.
func (v *visit) window(f *ui.Form, title string, width, height float64) ui.Rect {
	const titleHeight = 26
	screen, margin := f.Bounds(), windowMargin(f)
	f.Fill(screen, 0, pick(f.Short(), ui.Opaque(f.Background), ui.Fade(f.Background, 0.82)))
	room := screen.Inset(0, 3)
	if !f.Short() {
		room.CutTop(v.planHeader(f).box.Bottom())
	}
	box := screen.Centered(insideWidth(f, width)+2*margin, min(height+titleHeight+4+2*margin, room.H))
	box.Y = max(box.Y, room.Y)
	f.Plate(box, 8, 1, ui.Fade(f.Muted, 0.6), f.Panel)
	box = box.Inset(margin, margin-2)
	f.Write(box.CutTop(titleHeight), title, titleType)
	f.Speech.Title = title
	box.CutTop(pick(f.Short(), 0.0, gap))
	return box
}

// buttonRow cuts a row of n buttons off the bottom of a dialog, and returns the place of each.
func buttonRow(f *ui.Form, box *ui.Rect, n int) []ui.Rect {
	row := box.CutBottom(buttonHeight)
	box.CutBottom(pick(f.Short(), gap/2.0, gap))
	row = row.Centered(min(row.W+gap, float64(n)*170), row.H)
	places := make([]ui.Rect, n)
	for i := range places {
		places[i] = row.Column(i, n).Inset(gap/2, 0)
	}
	f.Row(row)
	return places
}

// instruct writes what a dialog wants the player to do now.
func instruct(f *ui.Form, box ui.Rect, text string) {
	f.Write(box, text, ui.Type{Size: 15, Color: f.Accent, Bold: true, Centered: true})
	f.Prompt(text)
}

// note writes why there is nothing to show.
func note(f *ui.Form, box ui.Rect, text string) {
	f.Write(box, text, ui.Type{Color: f.Muted, Centered: true})
	f.Prompt(text)
}
