# Reports what sysinfo knows of the telephone.
import sysinfo
from report import *


def main():
    show('imei', sysinfo.imei())
    show('battery', sysinfo.battery())
    show('signal', sysinfo.signal_bars(), sysinfo.signal_dbm())
    show('screen', sysinfo.display_pixels())
    show('profile', sysinfo.active_profile(), sysinfo.ring_type())
    show('memory', sysinfo.total_rom(), sysinfo.max_ramdrive_size())


run(main)
