/** All that an import may hold. Whatever is not named here is dropped. */

export const ELEMENTS =
  /^(svg|g|defs|symbol|use|switch|foreignObject|title|desc|style|path|rect|circle|ellipse|line|polyline|polygon|text|tspan|textPath|image|(linear|radial)Gradient|stop|pattern|marker|mask|clipPath|filter|fe(Blend|ColorMatrix|ComponentTransfer|Composite|ConvolveMatrix|(Diffuse|Specular)Lighting|DisplacementMap|(Distant|Point|Spot)Light|DropShadow|Flood|Func[RGBA]|GaussianBlur|Image|Merge(Node)?|Morphology|Offset|Tile|Turbulence))$/;

/** CSS properties, in a rule, in a `style` or as an attribute. Their values are checked. */
export const PROPERTIES =
  /^(--[\w-]+|(fill|stroke|marker|font|text|stop|flood|clip|mask|color|transform|background)(-[a-z]+){0,2}|opacity|display|visibility|overflow|filter|isolation|direction|mix-blend-mode|paint-order|vector-effect|lighting-color|(shape|image)-rendering|(letter|word)-spacing|(alignment|dominant)-baseline|baseline-shift|writing-mode|unicode-(bidi|range)|white-space|line-height|d|r|[cr]?[xy]|rotate|scale|translate|((min|max)-)?(width|height)|(margin|padding|border|flex|align|justify|list-style)(-[a-z]+){0,2}|gap|vertical-align|box-(sizing|shadow)|(word|overflow)-(wrap|break))$/;

/** Properties that are dropped, and whose loss shows. */
export const MISSED_PROPERTIES = /^(top|left|right|bottom|float|content|zoom|offset-path|grid.*)$/;

/** The HTML that a label may hold. */
export const HTML_ELEMENTS =
  /^(div|span|p|br|hr|img|[bisu]|em|strong|small|sub|sup|strike|font|code|pre|h[1-6]|[ou]l|li|blockquote)$/;
export const HTML_ATTRIBUTES = /^(class|lang|dir|align|color|face|size|width|height|alt)$/;

/** Attributes that hold numbers, keywords or plain text, and can refer to nothing. */
export const PLAIN_ATTRIBUTES =
  /^(class|data-draw(-(start|duration|easing))?|role|aria-(label|hidden)|lang|xml:space|viewBox|preserve(AspectRatio|Alpha)|width|height|d|points|pathLength|f?r|[cdfr]?[xy]|[xy][12]|z|rotate|textLength|lengthAdjust|startOffset|side|offset|spreadMethod|(gradient|pattern)Transform|(gradient|pattern|mask|clipPath|marker|filter|primitive)(Content)?Units|marker(Width|Height)|ref[XY]|orient|in2?|result|mode|type|values|operator|k[1-4]|stdDeviation|edgeMode|radius|scale|[xy]ChannelSelector|baseFrequency|numOctaves|seed|stitchTiles|tableValues|slope|intercept|amplitude|exponent|order|kernel(Matrix|UnitLength)|divisor|bias|target[XY]|surfaceScale|(diffuse|specular)Constant|specularExponent|azimuth|elevation|pointsAt[XYZ]|limitingConeAngle|systemLanguage|requiredExtensions)$/;

/** CSS functions, in values and in selectors. None of them takes an address. */
export const FUNCTIONS =
  /^(|rgba?|hsla?|hwb|(ok)?l(ab|ch)|color(-mix)?|(linear|radial)-gradient|light-dark|var|calc|min|max|clamp|matrix|(translate|scale|rotate|skew)[xy]?|blur|brightness|contrast|drop-shadow|grayscale|hue-rotate|invert|opacity|saturate|sepia|inset|circle|ellipse|polygon|path|format|not|has|is|where|nth-[a-z-]+)$/i;

/** A picture or a font that is held in the file itself. */
export const EMBEDDED =
  /^data:(image|font|application)\/[\w.+-]+(;charset=[\w-]+)?;base64,[\w+/=]*$/i;
