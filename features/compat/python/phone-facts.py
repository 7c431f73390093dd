# Reports what sysinfo knows of the telephone.
import sysinfo
from report import *


def main():
    show('imei', sysinfo.imei())
    show('battery', sysinfo.battery())
    show('signal', sysinfo.signal_bars(), sysinfo.signal_dbm())
    show('screen', sysinfo.display_pixels())
    for name in 'active_profile ring_type sw_version os_version total_ram free_ram total_rom max_ramdrive_size free_drivespace display_twips'.split():
        try:
            show(name, repr(getattr(sysinfo, name)()))
        except Exception, e:
            show(name, e)


run(main)
