"""Small pictures for tests."""

import hashlib
import struct
import zlib


def png(width=40, height=30, colour=b"\xc0\x30\x10", padding=0):
    def chunk(name, data):
        return struct.pack(">I", len(data)) + name + data + struct.pack(">I", zlib.crc32(name + data))

    return (
        b"\x89PNG\r\n\x1a\n"
        + chunk(b"IHDR", struct.pack(">IIBBBBB", width, height, 8, 2, 0, 0, 0))
        + chunk(b"paDd", bytes(padding))
        + chunk(b"IDAT", zlib.compress((b"\0" + colour * width) * height))
        + chunk(b"IEND", b"")
    )


def id_of(content):
    return "pic-" + hashlib.sha256(content).hexdigest()[:16]
