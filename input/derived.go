package input

// Some controls have no slots, and are worked out when they are asked for.

func (c Control) isMade() bool {
	return c.kind > KindBall || c.index > 0 && (c.kind == KindMotion || c.kind == KindPosition)
}

func (d *Device) isDerived(c Control) bool {
	return c.isMade() || c.kind == KindHat && c.Index() >= d.ownHats()
}

// derive returns the whole of such a control. Those of the pointer are a
// player's, and no device's: see [PointerPosition].
func (d *Device) derive(c Control, at slotReader) (v Vec3) {
	switch c.kind {
	case KindMotion:
		x, y := d.sum(MouseMotion, at)
		scale := d.feed.hub.Scale()
		return Vec3{X: x * scale, Y: y * scale}
	case KindHat:
		v.X, v.Y = d.hatAxis.vector()
	case KindGyro:
		turn := d.Turn(PlayerSpace)
		v.X, v.Y = turn.X, turn.Y
	case KindSensor:
		if v = d.wantSensors().latest.Gyro; c.index == JoyAccel.index {
			v = d.feed.sensors.latest.Accel
		}
	}
	return v
}
