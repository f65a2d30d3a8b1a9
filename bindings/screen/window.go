package screen

import "github.com/ohashi-go/ohashi/bindings/screen/internal/ui"

const (
	dialogWidth  = 460 // of the inside
	wideDialog   = 580
	buttonHeight = 28
	gap          = 8
)

// window dims the page and draws a dialog's plate and title. It returns the
// inside, which is less tall than asked if the screen is.
func window(f *ui.Form, title string, width, height float64) ui.Rect {
	const margin, titleHeight = 14, 26
	screen := f.Bounds()
	f.Fill(screen, 0, ui.Fade(f.Background, 0.82))
	box := screen.Centered(width+2*margin, min(height+titleHeight+4+2*margin, screen.H-12))
	f.Plate(box, 8, 1, ui.Fade(f.Muted, 0.6), f.Panel)
	box = box.Inset(margin, margin-2)
	f.Write(box.CutTop(titleHeight), title, ui.Type{Size: ui.Large, Bold: true})
	box.CutTop(gap)
	return box
}

// buttonRow cuts a row of n buttons off the bottom of a dialog, and returns the place of each.
func buttonRow(f *ui.Form, box *ui.Rect, n int) []ui.Rect {
	row := box.CutBottom(buttonHeight)
	box.CutBottom(gap)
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
}
