package org.obrazac.engine;

import org.obrazac.table.Term;

/** The words that several forms share. */
public final class CommonColumns {
    public static final Term POINT = Term.of(
            "Тачка|Tačke|Broj tačke|Br. tačke|Oznaka tačke|Naziv tačke|Ime tačke|Točka|Točke|Broj točke|Br. točke|Oznaka točke"
                    + "|Številka točke|Št. točke|Ime točke|~Broj|~Br.|~Oznaka|~Naziv|~Številka",
            "Point|Points|Point number|Point no.|Point name|Point ID|Pt|~No.|~Number|~Name|~ID");
    public static final Term Y = Term.of(
            "Y|Yn|Ordinata|Ordinate|Ordinata Y|Y ordinata|Koordinata Y|Y koordinata|~E|Istok|Vzhod",
            "Y|Ordinate|Ordinate Y|Y coordinate|Easting|East");
    public static final Term X = Term.of(
            "X|Xn|Apscisa|Apscise|Apscisa X|X apscisa|Abscisa|Abscisa X|Koordinata X|X koordinata|~N|Sever|Sjever",
            "X|Abscissa|Abscissa X|X coordinate|Northing|North");
    public static final Term REMARK =
            Term.of("Примедба|Primjedba|Napomena|Opomba|Opis", "Remark|Remarks|Note|Notes|Description");

    public static final Term FROM = Term.of("Од|Od tačke|Od točke|Sa tačke|Sa", "From");
    public static final Term TO = Term.of("До|Do tačke|Do točke|Na tačku|Na|Ka", "To");
    public static final Term STATION = Term.of("Станица|Stajalište|Stojišče", "Station|Standpoint");
    public static final Term BEARING = Term.of(
            "Дирекциони угао|Direkcioni uglovi|Nagib|Nagibi|Smerni ugao|Smjerni kut|Smjerni kutovi|Smjernjak|Smerni kot|Smerni koti|ν",
            "Bearing|Bearings|Grid bearing");
    public static final Term LENGTH = Term.of(
            "Дужина|Dužine|Dužina strane|Dužine strana|Duljina|Duljine|Duljina stranice|Dolžina|Dolžine|Dužina d|~d",
            "Length|Lengths|Distance|~d");
    public static final Term DY = Term.of("Δy|dy|Δy′|Ordinatna razlika|Ordinatne razlike", "Δy");
    public static final Term DX = Term.of("Δx|dx|Δx′|Apscisna razlika|Apscisne razlike", "Δx");
    public static final Term SLOPE_LENGTH =
            Term.of("Коса дужина|Kose dužine|Kosa duljina|Poševna dolžina", "Slope length|Slope distance");
    public static final Term HEIGHT_DIFFERENCE =
            Term.of("Висинска разлика|Višinska razlika|Δh|dh|~h", "Height difference");
    public static final Term VERTICAL_ANGLE =
            Term.of("Вертикални угао|Vertikalni kut|Vertikalni kot|Visinski ugao|Višinski kot|α", "Vertical angle");

    private CommonColumns() {}
}
