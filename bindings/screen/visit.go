package screen

import (
	"slices"

	"github.com/yohamta/donburi"

	"github.com/ohashi-go/ohashi/actions"
	"github.com/ohashi-go/ohashi/bindings"
	"github.com/ohashi-go/ohashi/bindings/prompt"
	"github.com/ohashi-go/ohashi/bindings/screen/internal/nav"
	"github.com/ohashi-go/ohashi/bindings/screen/internal/ui"
	"github.com/ohashi-go/ohashi/input"
)

// visit is one player's time on the screen, from opening to closing.
type visit struct {
	system  *bindings.System
	options *Options
	text    *Strings
	owner   donburi.Entity
	nav     *nav.Navigator
	muted   []donburi.Entity
	saver   saver
	over    bool
	voice   *voice
	heard   heard

	form   *ui.Form
	pages  []page
	paged  bindings.Table // what the pages were chosen for
	page   int
	notice notice
	parted map[actions.Action]bool // from their partners, for this visit

	dialog     dialog // over the page, or nil
	dialogForm *ui.Form
	compose    func() dialog // what made it, if it holds sentences
}

func newVisit(s *Screen, player *donburi.Entry) *visit {
	v := &visit{
		system: s.system, options: &s.options, text: &s.options.Strings,
		voice: &s.voice, owner: player.Entity(), form: ui.NewForm(s.canvas, firstPageRow), parted: map[actions.Action]bool{},
	}
	v.pages = []page{v.newBindingsPage(), sticksPage{v}, accessPage{v}, &devicesPage{visit: v}}
	if len(v.options.Presets) > 0 {
		v.pages = append(v.pages, &presetsPage{visit: v})
	}
	v.addMotionPage()
	v.turnTo(0)
	v.muted = muteListeners(s.system.World(), player)
	v.nav = nav.New(s.system, v.owner, v.openedByTouch())
	v.startSaving(s.records)
	return v
}

// openedByTouch asks the seat only if it follows the pointer anyway, since it would from then on.
func (v *visit) openedByTouch() bool {
	last := v.seat().LastDevice()
	return isOnScreen(last) ||
		last.Info().Class == input.Keyboard && binds(*v.table(), withKind(input.KindPointerButton)) && v.seat().Pointer().Finger
}

func (v *visit) valid() bool { return v.hasOwner() && v.nav.Valid() }

func (v *visit) hasOwner() bool { return v.system.World().Valid(v.owner) && isPlayer(v.player()) }

func (v *visit) end() {
	v.show(nil)
	if v.hasOwner() {
		v.save()
	}
	v.nav.Close()
	unmute(v.system.World(), v.muted)
}

func (v *visit) update() {
	v.zoom()
	v.nav.Update(v.form.Canvas, v.table().Setting(bindings.Debounce))
	v.notice.ticks--
	v.addMotionPage()
	if v.dialog != nil {
		v.updateDialog()
		return
	}
	in := v.nav.Input(!v.tryingSticks())
	if in.Along != 0 || in.Across != 0 {
		v.notice = notice{} // the help for the next widget is wanted
	}
	v.form.Run(in, v.frame)
	switch {
	case v.dialog != nil:
	case v.nav.Pressed(v.nav.Back):
		v.leave()
	case v.nav.Pressed(v.nav.Undo):
		v.undo()
	case v.nav.Pressed(v.nav.PreviousPage):
		v.turnTo(v.page - 1)
	case v.nav.Pressed(v.nav.NextPage):
		v.turnTo(v.page + 1)
	default:
		v.saveWhenSettled()
	}
}

// tryingSticks reports whether a stick is being plotted, and so must not move the focus.
func (v *visit) tryingSticks() bool {
	switch v.pages[v.page].(type) {
	case sticksPage, *motionPage:
		return true
	}
	return false
}

func (v *visit) zoom() { v.form.Zoom(v.table().Setting(bindings.TextScale)) }

func (v *visit) draw() {
	v.zoom()
	v.form.Run(ui.Input{}, v.frame)
	if d := v.dialog; d != nil {
		v.dialogForm.Run(ui.Input{}, func() { d.view(v.dialogForm) })
	}
}

func (v *visit) undo() {
	if v.table().CanUndo() {
		v.table().Undo()
		v.tell(v.text.Undone)
	}
}

func (v *visit) player() *donburi.Entry { return v.system.World().Entry(v.owner) }

func (v *visit) table() *bindings.Table { return bindings.TableComponent.Get(v.player()) }

func (v *visit) seat() *bindings.Seat { return bindings.SeatComponent.Get(v.player()) }

// devices returns the owner's devices of a class, the last used first.
func (v *visit) devices(class input.Class) []*input.Device {
	list := slices.DeleteFunc(slices.Clone(v.seat().Devices()), func(d *input.Device) bool { return d.Info().Class != class })
	if i := slices.Index(list, v.seat().LastDevice()); i > 0 {
		list[0], list[i] = list[i], list[0]
	}
	return list
}

// family is how gamepad bindings are shown. Without a pad, Xbox's letters are the best known.
func (v *visit) family() input.Family {
	if pads := v.devices(input.Gamepad); len(pads) > 0 {
		return v.familyOf(pads[0])
	}
	return prompt.Family(*v.table(), input.FamilyXbox)
}

// familyFor has the pointer's controls follow the hand that works the screen.
func (v *visit) familyFor(source bindings.Source) input.Family {
	if source != nil && source.Class() == input.Keyboard && v.nav.ByTouch() {
		return prompt.Fingers
	}
	return v.family()
}

func (v *visit) familyOf(d *input.Device) input.Family {
	return prompt.Family(*v.table(), d.Info().Family)
}

func (v *visit) className(class input.Class) string {
	return pick(class == input.Keyboard, v.text.Keyboard, v.text.Gamepad)
}

// columnName is className for the middle of a sentence.
func (v *visit) columnName(class input.Class) string {
	return pick(class == input.Keyboard, v.text.SayKeyboard, v.text.SayGamepad)
}

func (v *visit) name(source bindings.Source) string {
	return v.options.Prompts.Name(source, v.familyFor(source))
}

func (v *visit) glyph(source bindings.Source) prompt.Glyph {
	return v.options.Prompts.Glyph(source, v.familyFor(source))
}
