package main

import (
	"github.com/ebitenui/ebitenui"
	uiinput "github.com/ebitenui/ebitenui/input"
	"github.com/ebitenui/ebitenui/themes"
	"github.com/ebitenui/ebitenui/widget"
)

// panel is a plain ebitenui column with a button and a text field. It knows nothing of Ohashi.
type panel struct {
	ebitenui.UI
	column *widget.Panel
	button *widget.Button
	field  *widget.TextInput
}

func newPanel(cursor uiinput.CursorUpdater, onClear func()) *panel {
	uiinput.SetCursorUpdater(cursor)
	p := &panel{}
	wide := widget.WidgetOpts.MinSize(160, 40)
	p.button = widget.NewButton(
		widget.ButtonOpts.WidgetOpts(wide),
		widget.ButtonOpts.TextLabel("Clear"),
		widget.ButtonOpts.ClickedHandler(func(*widget.ButtonClickedEventArgs) { onClear() }),
	)
	p.field = widget.NewTextInput(
		widget.TextInputOpts.WidgetOpts(wide),
		widget.TextInputOpts.Placeholder("Your name"),
		widget.TextInputOpts.SubmitHandler(func(*widget.TextInputChangedEventArgs) { p.ClearFocus() }),
	)
	p.column = widget.NewPanel(
		widget.ContainerOpts.Layout(widget.NewRowLayout(
			widget.RowLayoutOpts.Direction(widget.DirectionVertical),
			widget.RowLayoutOpts.Padding(widget.NewInsetsSimple(16)),
			widget.RowLayoutOpts.Spacing(16),
		)),
		widget.ContainerOpts.WidgetOpts(widget.WidgetOpts.LayoutData(widget.AnchorLayoutData{
			HorizontalPosition: widget.AnchorLayoutPositionEnd,
			VerticalPosition:   widget.AnchorLayoutPositionCenter,
		})),
	)
	p.column.AddChild(p.button, p.field)

	root := widget.NewContainer(widget.ContainerOpts.Layout(widget.NewAnchorLayout()))
	root.AddChild(p.column)
	p.Container, p.PrimaryTheme = root, themes.GetBasicDarkTheme()
	return p
}

func (p *panel) covers(x, y int) bool { return p.column.GetWidget().In(x, y) }

func (p *panel) hasWidgetAt(x, y int) bool {
	return p.button.GetWidget().In(x, y) || p.field.GetWidget().In(x, y)
}
