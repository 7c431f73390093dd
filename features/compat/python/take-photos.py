import e32
from report import *


def main():
    import camera
    modes = camera.image_modes()
    modes.sort()
    show('cameras', camera.cameras_available(), modes, camera.image_sizes()[0])

    photo = camera.take_photo('RGB', (640, 480), flash='auto', exposure='night')
    show('photo', photo.size, photo.getpixel((20, 20)), photo.getpixel((320, 160)))

    jpeg = camera.take_photo('JPEG_Exif', (320, 240), zoom=10)
    show('jpeg', hexed(jpeg[:4]), jpeg[6:10])

    frames = []
    camera.start_finder(frames.append, size=(160, 160))
    e32.ao_sleep(1)
    camera.stop_finder()
    show('viewfinder', len(frames), frames[0].size)
    camera.release()


run(main)
