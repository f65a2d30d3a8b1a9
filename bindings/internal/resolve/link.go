package resolve

import (
	"cmp"
	"slices"

	"github.com/ohashi-go/ohashi/actions"
	"github.com/ohashi-go/ohashi/bindings/internal/shape"
	"github.com/ohashi-go/ohashi/bindings/internal/syntax"
	"github.com/ohashi-go/ohashi/input"
)

// linker builds a resolver's arrays. They are made at their full sizes first, so
// that pointers into them hold.
type linker struct {
	*Resolver
	table    *Table
	tps      int
	atStart  bool // nothing was held before a keyboard's first tick
	bindings []binding
	members  []member

	before, controlOf map[controlKey]*control
	wholeOf           map[controlKey]*whole
}

// Link compiles a table for some devices and a state. Whatever is the same as
// before keeps its state, so an edit disturbs nothing else.
func (r *Resolver) Link(table *Table, devices []*input.Device, state *actions.State, tick *Tick) {
	old := *r
	k := &linker{
		Resolver: r, table: table, tps: state.TPS(), atStart: tick.Number == 0,
		before: map[controlKey]*control{}, controlOf: map[controlKey]*control{}, wholeOf: map[controlKey]*whole{},
	}
	for i := range old.controls {
		c := &old.controls[i]
		k.before[controlKey{c.device, c.id}] = c
	}
	// The state may hold sets that the table has dropped. Their actions have no
	// bindings, and so are canceled like any other.
	state.Include(table.Sets...)
	k.build(state.Sets(), devices)
	k.inherit(&old)

	r.frame, r.fingerprint, r.relinked = state.NewFrame(), state.Fingerprint(), true
	r.frame.SetTimeScale(table.TimeScale)
	r.devices, r.mouse.enough = devices, table.MouseTravel
}

func (k *linker) build(sets []*actions.Set, devices []*input.Device) {
	var plans [][]planned // by action
	for _, id := range sets {
		for _, action := range id.Actions() {
			plans = append(plans, plan(k.table.Bindings(action), devices))
		}
	}
	k.reserve(len(sets), plans)
	for _, id := range sets {
		s := add(&k.sets, set{id: id, priority: id.Options().Priority, blocks: id.Options().Blocks})
		for _, action := range id.Actions() {
			k.addAction(action, s, plans[len(k.actions)])
		}
	}
	for i := range slices.Backward(k.members) {
		m := &k.members[i]
		m.next, m.control.members = m.control.members, m
	}
	slices.SortStableFunc(k.chords, func(a, b *binding) int {
		return cmp.Or(cmp.Compare(b.action.set.priority, a.action.set.priority), cmp.Compare(len(b.text.Controls), len(a.text.Controls)))
	})
}

func (k *linker) reserve(sets int, plans [][]planned) {
	all, members, controls := slices.Concat(plans...), 0, map[controlKey]bool{}
	for _, p := range all {
		members += len(p.reads)
		for _, read := range p.reads {
			controls[read.controlKey] = true
		}
	}
	k.sets, k.actions, k.awake = make([]set, 0, sets), make([]action, 0, len(plans)), make([]*action, 0, len(plans))
	k.bindings, k.members = make([]binding, 0, len(all)), make([]member, 0, members)
	k.controls, k.chords = make([]control, 0, len(controls)), nil
}

// add appends to an array that has room, and returns the new element.
func add[T set | action | binding | member | control](array *[]T, element T) *T {
	*array = append(*array, element)
	return &(*array)[len(*array)-1]
}

func (k *linker) addAction(id actions.Action, s *set, plans []planned) {
	options := id.Options()
	a := add(&k.actions, action{id: id, set: s, isButton: id.Kind() == actions.KindButton, isToggle: options.When == actions.Toggle()})
	a.wantsFresh = a.isButton && (!options.Resume || a.isToggle) // resuming would switch a toggle
	a.assistant = assistant{since: -1, period: max(int(float64(k.tps)/k.table.RepeatRate+0.5), 2)}
	if !a.isToggle { // either assist would only switch it back
		a.assistant.Assists = k.table.Assists(id)
	}
	settings, first := k.table.Settings, len(k.bindings)
	if options.Exempt {
		settings = k.table.Exempt
	}
	for _, p := range plans {
		k.addBinding(a, p, settings)
	}
	a.bindings = k.bindings[first:]
}

func (k *linker) addBinding(a *action, p planned, settings *shape.Settings) {
	only := p.text.Only()
	before, after := withSettings(p.text, a.id.Kind(), settings)
	b := add(&k.bindings, binding{
		form: p.text.Form, text: p.text, action: a, steps: after, threshold: settings.Threshold(only), socd: shape.NeitherWins,
		ranged: p.text.IsRanged(), wheel: only.Kind() == input.KindWheel, moves: only.IsMovement(),
	})
	for _, s := range after {
		if s.IsSOCD() {
			b.socd = s.Kind
		}
	}
	first := len(k.members)
	for _, read := range p.reads {
		m := add(&k.members, member{control: k.control(read.controlKey), binding: b, place: uint8(read.place), before: before[read.place], negated: read.negated})
		m.seen = k.startsAtRest(read.device)
	}
	b.members, a.hasWheel = k.members[first:], a.hasWheel || p.text.Uses(input.KindWheel)
	if b.form == syntax.FormChord {
		k.chords, b.name = append(k.chords, b), &chordName{p.text, a.id}
	}
}

func (k *linker) startsAtRest(d *input.Device) bool {
	return k.atStart && d.Info().Class == input.Keyboard
}

func (k *linker) control(key controlKey) *control {
	if c := k.controlOf[key]; c != nil {
		return c
	}
	c := add(&k.controls, control{device: key.device, id: key.id, kind: key.id.Kind(), known: k.startsAtRest(key.device)})
	if was := k.before[key]; was != nil {
		*c = *was
	}
	read, part := key.id.Split()
	if syntax.IsSwitches(key.id) {
		read, part = key.id, input.Whole
	}
	c.reader, _ = key.device.Reader(read) // the plan has seen that the device has it
	c.part, c.restless, c.members = part, true, nil
	c.threshold, c.zone[0] = k.table.Settings.Threshold(key.id), k.table.Settings.Stick(key.id).Zone(nil)

	wholeKey := controlKey{key.device, syntax.Whole(key.id)}
	if k.wholeOf[wholeKey] == nil {
		k.wholeOf[wholeKey] = &whole{}
	}
	c.whole, k.controlOf[key] = k.wholeOf[wholeKey], c
	c.whole.controls = append(c.whole.controls, c)
	return c
}
