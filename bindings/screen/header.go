package screen

import (
	"strconv"

	"github.com/ohashi-go/ohashi/bindings"
	"github.com/ohashi-go/ohashi/bindings/screen/internal/ui"
)

const (
	headerLine    = 28
	crossWidth    = 32
	shortcutWidth = 32 // on each side of the tabs
)

var titleType = ui.Type{Size: ui.Large, Bold: true}

// header is the title and the tabs: on one line if they fit, else one above the
// other, and in a short screen the tabs alone.
type header struct {
	box        ui.Rect
	tabs       []string
	titleWidth float64 // if it stands beside the tabs
	stacked    bool
	tabLines   int
}

func (v *visit) title() string {
	if index := v.seat().Index; index > 0 || v.system.Seating() != bindings.Solo {
		return fill(v.text.PlayerTitle, strconv.Itoa(index+1))
	}
	return v.text.Title
}

func (v *visit) planHeader(f *ui.Form) header {
	const mostLines = 3
	box := content(f)
	h := header{tabLines: 1, titleWidth: f.Width(v.title(), titleType) + 12}
	for _, p := range v.pages {
		h.tabs = append(h.tabs, p.title())
	}
	if f.TabLines(h.tabs, box.W-h.titleWidth-crossWidth-2*shortcutWidth) > 1 {
		h.titleWidth, h.stacked = 0, !f.Short()
	}
	if lines := f.TabLines(h.tabs, box.W-2*shortcutWidth); h.stacked && lines <= mostLines && box.H > 480 {
		h.tabLines = lines
	}
	h.box = box.CutTop(headerLine * (float64(h.tabLines) + truth(h.stacked)))
	return h
}

// viewHeader returns the page that the player wants.
func (v *visit) viewHeader(f *ui.Form, h header) int {
	tabs := h.box
	line := tabs.CutTop(headerLine)
	cross := line.CutRight(crossWidth)
	f.Face(cross.Inset(2, 1), ui.Cell{}, f.Control)
	if f.Icon(cross, ui.Close, 14, f.Text); f.Tapped(cross) {
		v.leave()
	}
	if title := line.CutLeft(pick(h.stacked, line.W, h.titleWidth)); title.W > 0 {
		f.Write(title.Inset(4, 0), v.title(), titleType)
	}
	if !h.stacked {
		tabs = line
	}
	if tabs.W > 260 {
		v.shortcut(f, tabs.CutLeft(shortcutWidth), v.nav.PreviousPage)
		v.shortcut(f, tabs.CutRight(shortcutWidth), v.nav.NextPage)
	}
	f.Row(tabs)
	page := f.Tabs(tabs, h.tabLines, h.tabs, v.page)
	f.Say(h.tabs[v.page], v.text.SayPage)
	f.Number(v.page+1, len(h.tabs))
	return page
}
