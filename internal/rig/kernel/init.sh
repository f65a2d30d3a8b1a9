#!/busybox sh
# The first process of the machine. It has only busybox until usr is mounted.
# Whatever happens, it ends by powering off.
trap '/busybox poweroff -f' EXIT
set -e

# share TAG FOLDER OPTIONS mounts a folder of the host.
share() {
	/busybox mkdir -p "$2"
	/busybox mount -t 9p -o "trans=virtio,version=9p2000.L,msize=512000,$3" "$1" "$2"
}

/busybox mkdir -p /dev /proc /sys /tmp /root
/busybox mount -t devtmpfs dev /dev
/busybox mount -t proc proc /proc
/busybox mount -t sysfs sys /sys
for module in /modules/*; do
	/busybox insmod "$module"
done
# Ebitengine watches for new devices only if the folder is there at its start.
/busybox mkdir -p /dev/input

share usr /usr ro,cache=loose
share bin /job/bin ro,cache=loose
share cache /root/.cache/ohashi ro,cache=loose
share out /job/out rw
for folder in bin sbin lib lib64; do
	/busybox ln -s "usr/$folder" "/$folder"
done

export PATH=/job/bin:/usr/bin HOME=/root DISPLAY=:0
# No udev daemon runs here to announce devices, so SDL must watch for itself.
export SDL_JOYSTICK_DISABLE_UDEV=1

/busybox mkfifo /tmp/display
Xvfb :0 -displayfd 3 -nolisten tcp -noreset -screen 0 1280x720x24 3>/tmp/display &
read -r _ </tmp/display

. /job.sh
