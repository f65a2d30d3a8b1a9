package resolve

import (
	"cmp"
	"slices"
	"sort"
	"time"

	"github.com/ohashi-go/ohashi/actions"
	"github.com/ohashi-go/ohashi/bindings/internal/shape"
	"github.com/ohashi-go/ohashi/bindings/internal/syntax"
	"github.com/ohashi-go/ohashi/input"
)

// linker builds a resolver's arrays. They are made at their full sizes first, so
// that pointers into them hold.
type linker struct {
	*Resolver
	tick     *Tick
	atStart  bool // nothing was held before a keyboard's first tick
	bindings []binding
	members  []member

	before, controlOf map[controlKey]*control
	wholeOf           map[controlKey]*whole
	ordinary          *rare // which most controls share
}

// Link compiles a table for some devices and a state. Whatever is the same as
// before keeps its state, so an edit disturbs nothing else.
func (r *Resolver) Link(table *Table, devices []*input.Device, state *actions.State, tick *Tick) {
	old := *r
	k := &linker{
		Resolver: r, tick: tick, atStart: tick.Number == 0 && !tick.Resumed, ordinary: &rare{},
		before: map[controlKey]*control{}, controlOf: map[controlKey]*control{}, wholeOf: map[controlKey]*whole{},
	}
	for i := range old.controls {
		c := &old.controls[i]
		k.before[controlKey{c.device, c.id}] = c
	}
	// The state may hold sets that the table has dropped. Their actions have no
	// bindings, and so are canceled like any other.
	state.Include(table.Sets...)
	r.table, r.devices, r.mouse.enough = table, devices, table.MouseTravel
	if r.pointer != nil {
		r.linkPointer()
	}
	k.build(state.Sets())
	k.inherit(&old)
	k.relate()
	for _, b := range k.passing {
		b.findCovered()
	}

	r.frame, r.fingerprint, r.relinked = state.NewFrame(), state.Fingerprint(), true
	r.frame.SetTimeScale(table.TimeScale)
}

func (k *linker) build(sets []*actions.Set) {
	var lists [][]syntax.Binding // by action
	var plans [][]planned        // by action
	for _, id := range sets {
		for _, action := range id.Actions() {
			list := k.table.Bindings(action)
			lists, plans = append(lists, list), append(plans, k.plan(action, list))
		}
	}
	k.reserve(len(sets), plans)
	for _, id := range sets {
		s := add(&k.sets, set{id: id, priority: id.Options().Priority, blocks: id.Options().Blocks})
		for _, action := range id.Actions() {
			k.addAction(action, s, lists[len(k.actions)], plans[len(k.actions)])
		}
	}
	for i := range slices.Backward(k.members) {
		m := &k.members[i]
		m.next, m.control.members = m.control.members, m
	}
	sort.SliceStable(k.chords, func(i, j int) bool {
		a, b := k.chords[i], k.chords[j]
		return cmp.Or(cmp.Compare(b.action().set.priority, a.action().set.priority), cmp.Compare(len(b.text.Controls), len(a.text.Controls))) < 0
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
	k.controls, k.probes = make([]control, 0, len(controls)), make([]probe, 0, len(controls))
	k.made, k.chords, k.passing, k.moving, k.screen = nil, nil, nil, nil, nil
}

// add appends to an array that has room, and returns the new element.
func add[T set | action | binding | member | control](array *[]T, element T) *T {
	*array = append(*array, element)
	return &(*array)[len(*array)-1]
}

func (k *linker) settings(id actions.Action) *shape.Settings {
	if id.Options().Exempt {
		return k.table.Exempt
	}
	return k.table.Settings
}

func (k *linker) addAction(id actions.Action, s *set, list []syntax.Binding, plans []planned) {
	options := id.Options()
	a := add(&k.actions, action{
		id: id, set: s, isButton: id.Kind() == actions.KindButton,
		isToggle: options.When == actions.Toggle(), isMultitap: options.When.Name() == "multitap",
	})
	a.wantsFresh = isPressable(id) && (!options.Resume || a.isToggle) // resuming would switch a toggle
	a.assistant = k.assistantFor(a)
	for _, b := range list {
		if role := roleOf(b); role >= speeds {
			if a.restless = true; role >= pushes && a.pointing != pushes {
				a.pointing, k.screen = role, &Screen{}
			}
		}
	}
	if a.pointing != competes || a.isMultitap {
		a.pointed = &pointed{}
	}
	first := len(k.bindings)
	for _, p := range plans {
		k.addBinding(a, p, k.settings(id))
	}
	a.bindings = k.bindings[first:]
}

// assistantFor returns nil for an action that needs none.
func (k *linker) assistantFor(a *action) *assistant {
	var wanted assistant
	if !a.isToggle { // either assist would only switch it back
		wanted.Assists = k.table.Assists(a.id)
	}
	if isPressable(a.id) && !a.isMultitap && !a.id.Options().Exempt {
		wanted.debounce = k.table.Debounce
	}
	if wanted == (assistant{}) && !a.isMultitap {
		return nil
	}
	wanted.period = time.Duration(float64(time.Second) / k.table.RepeatRate)
	return &wanted
}

func (k *linker) addBinding(a *action, p planned, settings *shape.Settings) {
	only := p.text.Only()
	before, after := withSettings(p.text, a.id, settings)
	b := add(&k.bindings, binding{
		form: p.text.Form, text: p.text, steps: after, threshold: settings.Threshold(only), socd: shape.NeitherWins,
		ranged: p.text.IsRanged(), wheel: only.Kind() == input.KindWheel, moves: only.IsMovement(), role: roleOf(p.text), values: uint8(p.values),
	})
	b.isPlace = b.role == competes && p.values > 0 && p.text.Uses(input.KindPosition)
	for i, s := range after {
		if s.IsSOCD() {
			b.socd = s.Kind
		} else if s.Kind == shape.Flick {
			b.steps, b.flick = after[:i], &flick{after: after[i+1:]}
		}
	}
	first := len(k.members)
	for i, read := range p.reads {
		m := add(&k.members, member{control: k.control(read.controlKey), binding: b, action: a, place: uint8(read.place), negated: read.negated})
		m.seen, m.isHolder = k.startsAtRest(read.device), i >= p.values && p.values > 0
		if !m.isHolder && before[read.place] != nil {
			m.before = &before[read.place]
		}
	}
	b.members, a.hasWheel = k.members[first:], a.hasWheel || p.text.Uses(input.KindWheel)
	if p.held == nil {
		return
	}
	if b.name = (&chordName{text: p.chord, held: p.held, action: a.id}); p.values > 0 {
		k.passing = append(k.passing, b)
	} else {
		k.chords = append(k.chords, b)
	}
}

func (k *linker) startsAtRest(d *input.Device) bool {
	return k.atStart && isKeyboard(d)
}
