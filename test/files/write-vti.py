"""Writes one small image in each way that VTK can, into the folder given. rho = 1 + i + 8 j, p = 2 rho, velocity = (rho / 4, -rho / 8, 0)."""
import itertools
import sys

from vtkmodules.vtkCommonCore import vtkDoubleArray, vtkFloatArray
from vtkmodules.vtkCommonDataModel import vtkImageData
from vtkmodules.vtkIOXML import vtkXMLImageDataWriter


def image(place, kind):
    grid = vtkImageData()
    extra = place == "cell"
    grid.SetExtent(2, 9 + extra, 0, 2 + extra, 0, 0)
    grid.SetSpacing(0.25, 0.5, 1)
    grid.SetOrigin(-0.5 + 0.125 * (not extra), 1 + 0.25 * (not extra), 0)
    for name, factors in [("Density", [1]), ("Pressure", [2]), ("Velocity", [0.25, -0.125, 0])]:
        array = kind()
        array.SetName(name)
        array.SetNumberOfComponents(len(factors))
        for cell in range(24):
            array.InsertNextTuple([factor * (1 + cell) for factor in factors])
        (grid.GetCellData() if extra else grid.GetPointData()).AddArray(array)
    return grid


ways = itertools.product(["Ascii", "Binary", "Appended", "Raw"], ["None", "ZLib"], ["cell", "point"], [32, 64])
for number, (mode, packing, place, bits) in enumerate([*ways, ("Raw", "LZ4", "cell", 64)]):
    writer = vtkXMLImageDataWriter()
    writer.SetInputData(image(place, vtkFloatArray if bits == 32 else vtkDoubleArray))
    writer.SetFileName(f"{sys.argv[1]}/{mode}-{packing}-{place}-{bits}.vti")
    getattr(writer, "SetDataModeTo" + mode.replace("Raw", "Appended"))()
    writer.SetEncodeAppendedData(mode != "Raw")
    getattr(writer, "SetCompressorTypeTo" + packing)()
    writer.SetHeaderType(64 if number % 3 else 32)
    writer.SetByteOrder(int(number % 5 > 1))
    writer.SetBlockSize(64)
    writer.Write()
