package evdev

// Pad is a device with all that belongs to it.
type Pad struct {
	Device
	Battery Battery // or ""
	Unplug  *UnplugWatch

	motion    *Device // nil if it has no sensor that this user may read
	sensor    *sensor // nil while that is not wanted, or could not be opened
	wasWanted bool
}

// Open starts to watch a device, which is one of all. The caller closes the pad.
func Open(d *Device, all []Device) *Pad {
	p := &Pad{Device: *d, Unplug: WatchUnplug(d.Node)}
	p.FindParts(all)
	return p
}

// FindParts looks for the sensor and the battery, which a driver may add after the pad.
func (p *Pad) FindParts(all []Device) {
	if !p.Auxiliary() {
		p.Battery = p.findBattery()
	}
	if d := p.findSensor(all); d != nil && d.readable() {
		p.motion = d
	}
}

// HasMotion reports whether [Pad.ReadMotion] has a sensor to read.
func (p *Pad) HasMotion() bool { return p.motion != nil }

// ReadMotion hands over the samples since the last call. The sensor is open only
// while they are wanted. lost is true once, if it has been removed.
func (p *Pad) ReadMotion(wanted bool, take func(Sample)) (lost bool) {
	if wanted = wanted && p.motion != nil; wanted != p.wasWanted {
		p.closeSensor()
		if p.wasWanted = wanted; wanted {
			p.sensor = openSensor(p.motion)
		}
	}
	if lost = p.sensor != nil && !p.sensor.read(take); lost {
		p.closeSensor()
	}
	return lost
}

func (p *Pad) closeSensor() {
	if p.sensor != nil {
		p.sensor.close()
		p.sensor = nil
	}
}

// Close closes what the pad has open. A nil Pad has nothing.
func (p *Pad) Close() {
	if p != nil {
		p.closeSensor()
		p.Unplug.Close()
	}
}
